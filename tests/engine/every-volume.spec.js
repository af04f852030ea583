// Every operation with its undo and redo, onto, off and within each kind of drive and share, judged on the server's own
// folder. `npm test` runs a share of the cases in which every operation and every kind occurs; the soak runs all.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { describeNeeding } from "../support/needs.js";
import { KINDS, PACKAGES } from "../support/shares/Volumes.js";
import { readTree, writeTree } from "../support/tree.js";
import { BETWEEN_FOLDERS, IN_ONE_FOLDER, packerOf } from "./support/operations.js";
import { World } from "./support/World.js";

const RUNS_ALL = Boolean(process.env.FILE_EXPLORER_ALL_VOLUMES);
/** Which of an operation's two folders lie on the volume. */
const DIRECTIONS = { onto: ["to"], off: ["from"], within: ["from", "to"] };
const CASES = [
  ...BETWEEN_FOLDERS.flatMap((operation) => Object.keys(DIRECTIONS).map((direction) => ({ operation, direction }))),
  ...IN_ONE_FOLDER.map((operation) => ({ operation, direction: "within" })),
].map((testCase, index) => ({ ...testCase, folder: `case ${index}` }));
const PATIENCE_MS = 110_000;
/** These move more than 32 items between folders of the share, to its trash too, which hangs GVfs: see docs/safety.md. */
const TOO_MUCH_FOR_WEBDAV = ["copy many files, onto it", "copy many files, within it", "move many files, within it"];

const titleOf = ({ operation, direction }) => `${operation.name}, ${direction} it`;

let world;
let volume;

const newFolder = () => fs.mkdtempSync(join(world.root, "judge"));
const mapTree = (tree, change) =>
  Object.fromEntries(Object.entries(tree).map(([name, node]) => [name, change(node, name)]));

/** Turns the folders that stand for archives into archives. */
const packed = (tree) => mapTree(tree, (node, name) => packerOf(name)?.pack(writeTree(newFolder(), node)) ?? node);

/** A folder's content, with archives unpacked. */
function contentOf(folder) {
  return mapTree(readTree(folder), (node, name) => {
    if (!packerOf(name)) return node;
    const unpacked = newFolder();
    packerOf(name).unpack(join(folder, name), unpacked);
    return readTree(unpacked);
  });
}

/** Only the files' text, and of a long one its hash, which keeps a failure readable. */
function brief(node) {
  const text = node.content ?? node;
  if (typeof text !== "string") return mapTree(node, brief);
  return text.length < 100 ? text : `${text.length} characters, ${createHash("sha1").update(text).digest("hex")}`;
}

const isOnVolume = ({ direction }, side) => DIRECTIONS[direction].includes(side);

/** What the cases start with, each in a folder of its own, either on the volume or beside it. */
function startingTree(cases, onVolume) {
  const sidesOf = (testCase) =>
    Object.entries(testCase.operation.before)
      .filter(([side]) => isOnVolume(testCase, side) === onVolume)
      .map(([side, tree]) => [side, packed(tree)]);
  return Object.fromEntries(cases.map((testCase) => [testCase.folder, Object.fromEntries(sidesOf(testCase))]));
}

async function check(testCase) {
  const { operation, folder } = testCase;
  const { before, after, answer, isPermanent } = operation;
  const folders = (top) =>
    mapTree(before, (_, side) => join(isOnVolume(testCase, side) ? top : world.work, folder, side));

  async function expectJob(label, request, expected, answers) {
    const report = await world.run(request, answers);
    const { outcome, notDone, questions } = report;
    const unexpected = questions.filter((question) => !answers?.[question.kind]);
    expect({ outcome, notDone, unexpected })
      .withContext(label)
      .toEqual({ outcome: "done", notDone: [], unexpected: [] });
    // There is no waiting here: when a job says that it is done, the server must have everything.
    expect(brief(mapTree(folders(volume.served), contentOf)))
      .withContext(label)
      .toEqual(brief(expected));
    return report;
  }

  const paths = mapTree(folders(volume.path), (folder) => (name) => join(folder, name));
  const done = await expectJob("the job", operation.request(paths), after, { conflict: answer });
  if (isPermanent || done.outcome !== "done") return;
  await expectJob("its undo", { kind: "undo", operation: done.operation.id }, before);
  await expectJob("its redo", { kind: "redo", operation: done.operation.id }, after);
}

KINDS.forEach((kind, kindIndex) => {
  const cases = CASES.filter((_, index) => RUNS_ALL || index % KINDS.length === kindIndex).filter(
    (testCase) => kind !== "gvfs-dav" || !TOO_MUCH_FOR_WEBDAV.includes(titleOf(testCase)),
  );

  describeNeeding(["mount", "zip", "unzip", ...PACKAGES[kind]], `On ${kind}:`, () => {
    beforeAll(async () => {
      world = new World();
      world.write(startingTree(cases, false));
      volume = await world.addVolume(kind, { tree: startingTree(cases, true), megabytes: 400 });
    }, PATIENCE_MS);
    if (kind === "gvfs-dav") afterEach(() => volume.reconnect());
    afterAll(() => world.close());

    for (const testCase of cases) it(titleOf(testCase), () => check(testCase), PATIENCE_MS);
  });
});
