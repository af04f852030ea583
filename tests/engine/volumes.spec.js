import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { link } from "../support/tree.js";
import { remountReadOnly } from "./support/volumes.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

describe("On a full disk", () => {
  beforeEach(() => {
    world.mount("tmpfs", "small", { size: "1m" });
    world.write({ big: "x".repeat(2 << 20) });
  });

  it("too little space is said before anything is written", async () => {
    await world.inject({});
    const report = await world.copy(["big"], "small");
    expect(report.questions.map(({ failure }) => failure)).toEqual([{ code: "no-space", path: world.at("small") }]);
    expect(await world.inject()).toEqual([]);
  });

  it("the old file is whole, and no partial one is left, when a replacement fills the disk", async () => {
    world.write({ small: { big: "old" } });
    const report = await world.move(
      ["big"],
      "small",
      ({ choices }) => choices.find((choice) => /confirm|replace/.test(choice)) ?? "skip",
    );
    expect(notDone(world, report)).toEqual({ big: "no-space" });
    expect([world.read("small"), world.read().big.length]).toEqual([{ big: "old" }, 2 << 20]);
  });

  it("nothing changes without a journal, but deleting, which makes room, works", async () => {
    world.home = world.write({ "small/home": {}, a: "1" }) + "/small/home";
    world.state = `${world.home}/state`;
    expect(() => fs.copyFileSync(world.at("big"), world.at("small/filler"))).toThrow();
    expect(() => fs.writeFileSync(world.at("small/filler"), Buffer.alloc(2 << 20))).toThrow();
    expect((await world.run({ kind: "rename", source: "a", name: "b" })).notDone[0].failure.code).toBe("no-space");
    expect((await world.run({ kind: "delete", sources: ["small/filler"] })).outcome).toBe("done");
    expect((await world.run({ kind: "rename", source: "a", name: "b" })).outcome).toBe("done");
  });
});

describe("On btrfs", () => {
  it("a copy shares its blocks, so it fits where a second set would not", async () => {
    world.mount("btrfs", "v");
    world.write({ v: { a: randomBytes(60 << 20) } });
    for (let i = 0; i < 3; i++) expect((await world.run({ kind: "duplicate", sources: ["v/a"] })).outcome).toBe("done");
    expect(world.shell("cmp v/a 'v/a (4)' && echo same")).toBe("same\n");
  });
});

describe("On exFAT", () => {
  beforeEach(() => world.mount("exfat", "stick"));

  it("what it cannot hold stays at the source and is named, and the rest go on", async () => {
    world.write({ tree: { good: "1", "what?": "2", shortcut: link("good"), sub: { fine: "3" } }, "a:b": "4" });
    const report = await world.move(["tree", "a:b"], "stick", "skip");
    expect(notDone(world, report)).toEqual({
      "tree/what?": "invalid-name",
      "tree/shortcut": "unsupported",
      "a:b": "invalid-name",
    });
    const stick = { tree: { good: "1", sub: { fine: "3" } } };
    expect(world.read()).toEqual({ tree: { "what?": "2", shortcut: link("good") }, "a:b": "4", stick });
    expect((await world.undo()).notDone).toEqual([]);
    expect(world.read("tree")).toEqual({ good: "1", "what?": "2", shortcut: link("good"), sub: { fine: "3" } });
  });

  it("two sources that differ only in case do not overwrite each other", async () => {
    world.write({ a: "1", A: "2", tree: { b: "3", B: "4" } });
    await world.move(["a", "A", "tree"], "stick", { error: "retry", conflict: "keep-both" });
    const { tree, ...files } = world.read("stick");
    expect(files).toEqual({ a: "1", "A (2)": "2" });
    expect(Object.values(tree).sort()).toEqual(["3", "4"]);
    expect(Object.keys(world.read())).toEqual(["stick"]);
  });

  it("of two sources that differ only in case, one replaces what is there and the other is numbered", async () => {
    world.write({ AB: "1", aB: "2", stick: { ab: "old" } });
    expect((await world.copy(["AB", "aB"], "stick", "replace")).notDone).toEqual([]);
    expect(world.read("stick")).toEqual(jasmine.objectContaining({ ab: "1", "aB (2)": "2" }));
  });

  it("a replacement can be undone", async () => {
    world.write({ a: "new", stick: { a: "old" } });
    await world.copy(["a"], "stick", "replace");
    expect(world.read("stick").a).toBe("new");
    expect((await world.undo()).questions).toEqual([]);
    expect(world.read("stick").a).toBe("old");
  });

  for (const kind of ["copy", "move"])
    it(`a ${kind} onto names that differ in case keeps their spelling, and can be undone`, async () => {
      const before = { "Photo.JPG": "new", Trip: { A: "new" }, stick: { "photo.jpg": "old", trip: { a: "old" } } };
      const shown = () => {
        return Object.fromEntries(Object.entries(world.read("stick")).filter(([name]) => !name.startsWith(".Trash")));
      };
      world.write(before);
      const answer = ({ choices }) => (choices.includes("merge") ? "merge" : "replace");
      expect((await world[kind](["Photo.JPG", "Trip"], "stick", answer)).notDone).toEqual([]);
      expect(shown()).toEqual({ "photo.jpg": "new", trip: { a: "new" } });
      const { questions, notDone } = await world.undo();
      expect([questions, notDone, { ...world.read(), stick: shown() }]).toEqual([[], [], before]);
      expect((await world.redo()).notDone).toEqual([]);
      expect(shown()).toEqual({ "photo.jpg": "new", trip: { a: "new" } });
    });
});

describe("On a read-only volume", () => {
  it("a move copies, says that the source stays, and is undone as a copy", async () => {
    world.mount("tmpfs", "disc");
    world.write({ disc: { a: "1" }, to: {} });
    remountReadOnly(world.at("disc"));
    expect(notDone(world, await world.move(["disc/a"], "to", "skip"))).toEqual({ "disc/a": "read-only" });
    expect(world.read()).toEqual({ disc: { a: "1" }, to: { a: "1" } });
    await world.undo();
    expect(world.read()).toEqual({ disc: { a: "1" }, to: {} });
  });
});

describe("As an unprivileged user", () => {
  it("an unreadable child stays and is named, and the rest go on", async () => {
    world.mount("tmpfs", "other");
    world.write({ tree: { a: "1", secret: "2", closed: { b: "3" } } });
    world.shell("chmod 0 tree/secret tree/closed");
    world.becomeUnprivileged();
    const report = await world.move(["tree"], "other", "skip");
    expect(notDone(world, report)).toEqual({ "tree/secret": "denied", "tree/closed": "denied" });
    world.shell("chmod -R u+rwX tree");
    expect(world.read()).toEqual({ tree: { secret: "2", closed: { b: "3" } }, other: { tree: { a: "1" } } });
  });

  it("Retry completes a read-only folder, whose copy can be undone and deleted", async () => {
    world.write({ locked: { a: "1", secret: "2" }, to: {} });
    world.shell("chmod 0 locked/secret; chmod 555 locked");
    world.becomeUnprivileged();
    const report = await world.copy(["locked"], "to", () => (world.shell("chmod 644 locked/secret"), "retry"));
    expect([report.notDone, world.read("to")]).toEqual([[], { locked: { a: "1", secret: "2" } }]);
    expect(world.shell("stat -c %a to/locked")).toBe("555\n");
    expect([(await world.undo()).notDone, world.read("to")]).toEqual([[], {}]);
    await world.redo();
    await world.run({ kind: "trash", sources: ["to/locked"] });
    expect(world.shell(`stat -c %a ${world.trash}/files/locked`)).toBe("555\n");
    await world.run({ kind: "delete", sources: [`${world.trash}/files/locked`] });
    expect(world.trashed()).toEqual({});
  });

  it("a move out of a folder that may not be changed leaves no trace", async () => {
    world.write({ locked: { a: "1" }, to: { a: "old" } });
    world.shell("chmod 555 locked");
    world.becomeUnprivileged();
    const report = await world.move(["locked/a"], "to", { conflict: "replace", error: "skip" });
    expect(notDone(world, report)).toEqual({ "locked/a": "denied" });
    expect([world.read(), world.trashed()]).toEqual([{ locked: { a: "1" }, to: { a: "old" } }, {}]);
  });
});
