import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import fc from "fast-check";
import { decodeBytes, encodeBytes, file, link, namesIn, toFsPath } from "../support/tree.js";
import { eachWithWorld } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

// Few names, so that they clash often.
const name = fc.constantFrom("a", "A", "b.txt", "c\udcff\n");
const leaf = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.string(), fc.constantFrom(0o644, 0o400, 0o755), fc.integer({ min: 1, max: 2e9 }))
      .map(([content, mode, modified]) => file(content, { mode, modified: modified + 0.25 })),
  },
  { weight: 1, arbitrary: name.map(link) },
);
const folder = (depth) =>
  fc.dictionary(name, depth === 0 ? leaf : fc.oneof(leaf, folder(depth - 1), folder(depth - 1)), {
    minKeys: depth,
    noNullPrototype: true,
  });
const operation = fc.record({
  kind: fc.constantFrom(
    "copy",
    "copy",
    "move",
    "move",
    "move",
    "duplicate",
    "link",
    "trash",
    "restore",
    "rename",
    "rename-many",
    "rename-many",
    "create",
    "set-mode",
    "set-mode",
  ),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  place: fc.nat(),
  // The owner keeps every right, so that the test can read the tree as any user.
  bits: fc.record({ mode: fc.nat(0o7777), mask: fc.constantFrom(0o077, 0o022, 0o1011) }),
  name,
  preference: fc.constantFrom(
    ["merge", "replace"],
    ["merge", "replace"],
    ["replace"],
    ["merge", "skip"],
    ["merge"],
    [],
  ),
});

/** Bytes, names, modes, file dates and links of everything but the trashes. */
function snapshot(path = world.work, found = {}) {
  const stats = fs.lstatSync(toFsPath(path), { bigint: true });
  if (stats.isDirectory()) {
    found[path] = { isFolder: true, mode: stats.mode };
    for (const child of namesIn(path)) if (!child.startsWith(".Trash")) snapshot(join(path, child), found);
  } else {
    const bytes = stats.isFile() ? fs.readFileSync(toFsPath(path)) : fs.readlinkSync(toFsPath(path), "buffer");
    found[path] = { content: decodeBytes(bytes), mode: stats.mode, modified: stats.mtimeNs };
  }
  return found;
}

const trashes = () => [world.trash, world.at(`other/.Trash-${process.getuid()}`)];
const childrenOf = (path) => (fs.existsSync(path) ? namesIn(path).map((child) => join(path, child)) : []);

/** In each folder that holds a chosen item, the names go round; in a chain, the last item takes `name` instead. */
function batchFor(items, chosen, name, place) {
  const groups = [...new Set(chosen.map(dirname))].map((parent) => items.filter((item) => dirname(item) === parent));
  const namesOf = (group) => [...group.slice(1).map((item) => basename(item)), place % 3 ? basename(group[0]) : name];
  return { sources: groups.flat(), names: groups.flatMap(namesOf) };
}

function requestFor({ kind, picks, place, name, bits }) {
  const tree = snapshot();
  const folders = Object.keys(tree).filter((path) => tree[path].isFolder);
  const items =
    kind === "restore"
      ? trashes().flatMap((trash) => childrenOf(join(trash, "files")))
      : Object.keys(tree).filter((path) => ![world.work, world.at("other")].includes(path));
  const sources = items.length > 0 ? picks.map((pick) => items[pick % items.length]) : [];
  const destination = folders[place % folders.length];
  if (kind === "create")
    return { kind, destination, name, content: place % 2 ? "folder" : Buffer.from(name), numberIfTaken: true };
  if (kind === "set-mode") return { kind, sources, ...bits };
  if (kind === "rename-many") return { kind, ...batchFor(items, sources, name, place) };
  if (kind === "rename") return { kind, source: sources[0] ?? world.at("nothing"), name };
  return ["copy", "move", "link"].includes(kind) ? { kind, sources, destination } : { kind, sources };
}

async function reverseTo(kind, expected) {
  const report = await world.run({ kind });
  throwUnless([report.outcome, report.questions, report.notDone]).toEqual(["done", [], []]);
  throwUnless(snapshot()).toEqual(expected);
}

describe("Any sequence of operations on any tree", () => {
  it("gives back the same tree when undone, and the same result when redone", async () => {
    world.mount("tmpfs", "other");
    const property = fc.asyncProperty(
      folder(2),
      folder(2),
      fc.array(operation, { minLength: 2, maxLength: 6 }),
      async (here, there, operations) => {
        const leftovers = [
          ...trashes().flatMap((trash) => [join(trash, "files"), join(trash, "info")]),
          join(world.state, "journal"),
          world.work,
          world.at("other"),
        ];
        const items = leftovers.flatMap(childrenOf).filter((item) => !/\/(other|\.Trash-\d+)$/.test(item));
        world.shell("xargs -0 rm -rf", encodeBytes(items.join("\0")));
        world.write({ ...here, other: there });
        const states = [snapshot()];
        for (const planned of operations) {
          const answer = ({ choices }) =>
            [...planned.preference, "keep-both", "skip"].find((choice) => choices.includes(choice));
          if ((await world.run(requestFor(planned), answer)).operation?.reversible) states.push(snapshot());
          else throwUnless(snapshot()).toEqual(states.at(-1));
        }
        const undoAll = async () => {
          for (const state of states.slice(0, -1).reverse()) await reverseTo("undo", state);
        };
        await undoAll();
        for (const state of states.slice(1)) await reverseTo("redo", state);
        await undoAll();
      },
    );
    const [seed = 1, numRuns = 40] = process.env.PROPERTY_SEED_AND_RUNS?.split(",").map(Number) ?? [];
    await fc.assert(property, { seed, numRuns, includeErrorInReport: true, endOnFailure: true });
    expect().nothing();
  });
});
