import fs from "node:fs";
import { link, numberedFiles } from "../support/tree.js";
import { until } from "../support/wait.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const RENAME = "^renameat2";

describe("Copying and moving", () => {
  it("copies files and folders, reports where they are, and counts them", async () => {
    world.write({ a: "one", tree: { b: "three", empty: {} }, to: {} });
    const job = await world.start({ kind: "copy", sources: ["a", "tree"], destination: "to" });
    const report = await job.done;
    expect(world.read("to")).toEqual({ a: "one", tree: { b: "three", empty: {} } });
    expect(report).toEqual(
      jasmine.objectContaining({ outcome: "done", notDone: [], results: ["to/a", "to/tree"].map(world.at) }),
    );
    expect(job.progress.at(-1)).toEqual(
      jasmine.objectContaining({ filesDone: 2, filesTotal: 2, bytesDone: 8, bytesTotal: 8 }),
    );
    expect(world.engine.history).toEqual([report.operation]);
    expect(report.operation).toEqual(
      jasmine.objectContaining({ kind: "copy", count: 2, state: "done", reversible: true }),
    );
  });

  it("moves by renaming on one device, and an item inside a chosen folder goes with the folder", async () => {
    world.write({ tree: { a: "1" }, to: {} });
    const { ino } = world.stat("tree/a");
    expect((await world.move(["tree/a", "tree"], "to")).notDone).toEqual([]);
    expect(world.read()).toEqual({ to: { tree: { a: "1" } } });
    expect(world.stat("to/tree/a").ino).toBe(ino);
  });

  it("refuses a folder into itself before anything is written, also by way of a link", async () => {
    const tree = { a: "1", folder: { inner: {} }, shortcut: link("folder/inner") };
    world.write(tree);
    for (const kind of ["copy", "move"])
      for (const destination of ["folder", "folder/inner", "shortcut"]) {
        const report = await world.run({ kind, sources: ["a", "folder"], destination });
        expect([report.outcome, notDone(world, report)]).toEqual(["failed", { folder: "into-itself" }]);
      }
    expect(world.read()).toEqual(tree);
    expect(world.engine.history).toEqual([]);
  });

  it("refuses a move that would take away the link to its destination", async () => {
    world.write({ folder: { out: link("../to") }, to: {} });
    expect(notDone(world, await world.move(["folder"], "folder/out"))).toEqual({ folder: "into-itself" });
  });

  it("refuses a destination that is no folder, and paths that are not plain", async () => {
    world.write({ a: "1" });
    expect(notDone(world, await world.copy(["a"], "a"))).toEqual({ a: "not-a-folder" });
    expect(notDone(world, await world.copy(["a"], "gone"))).toEqual({ gone: "not-found" });
    for (const source of ["a", "", `${world.work}/x/../a`]) {
      const report = await world.engine.run({ kind: "trash", sources: [source] });
      expect(report.notDone[0].failure.code).toBe("invalid-name");
    }
    expect(world.read()).toEqual({ a: "1" });
  });

  it("never offers to replace a file with itself: a hard link, or a link to it", async () => {
    world.write({ from: { a: "1", b: link("../to/b") }, to: { b: "2" } });
    fs.linkSync(world.at("from/a"), world.at("to/a"));
    const report = await world.move(["from/a", "from/b"], "to", "skip");
    expect(report.questions.map((question) => question.choices)).toEqual(
      Array(2).fill(["keep-both", "skip", "cancel"]),
    );
    expect(world.read()).toEqual({ from: { a: "1", b: link("../to/b") }, to: { a: "1", b: "2" } });
  });

  it("numbers a copy in its own folder without asking, also in a linked one, and does not move there", async () => {
    world.write({ in: { "a.tar.gz": "1", "v1.2": {} }, same: link("in") });
    await world.copy(["in/a.tar.gz", "in/v1.2"], "in");
    await world.copy(["in/a.tar.gz"], "same");
    await world.run({ kind: "duplicate", sources: ["in/a (2).tar.gz"] });
    expect((await world.move(["in/a.tar.gz"], "same")).operation).toBeUndefined();
    const copies = { "a (2).tar.gz": "1", "a (3).tar.gz": "1", "a (4).tar.gz": "1", "v1.2 (2)": {} };
    expect(world.read("in")).toEqual({ "a.tar.gz": "1", "v1.2": {}, ...copies });
  });

  it("makes links, numbered where the name is taken", async () => {
    world.write({ a: "1", to: { a: "2" } });
    await world.run({ kind: "link", sources: ["a"], destination: "to" });
    expect(world.read("to")).toEqual({ a: "2", "a (2)": link(world.at("a")) });
  });
});

describe("A name that is taken", () => {
  it("shows both sides, and whether they are identical", async () => {
    world.write({
      from: { same: "abc", other: "abc", longer: "abcd" },
      to: { same: "abc", other: "abd", longer: "a" },
    });
    const { questions } = await world.copy(["from/same", "from/other", "from/longer"], "to", "skip");
    const about = (name) => questions.find((question) => question.source.path === world.at(`from/${name}`));
    expect(["same", "other", "longer"].map((name) => about(name).content)).toEqual([
      "identical",
      "different",
      "different",
    ]);
    const modified = Number(world.stat("to/longer").mtimeMs);
    expect(about("longer").target).toEqual({ path: world.at("to/longer"), kind: "file", size: 1, modified });
    expect(about("longer").canUndoReplace).toBeTrue();
  });

  it("keeps a replaced file in the trash, keeps both, or leaves a skipped source where it is", async () => {
    world.write({ from: { a: "new a", b: "new b", c: "new c" }, to: { a: "old a", b: "old b", c: "old c" } });
    const choices = { a: "replace", b: "keep-both", c: "skip" };
    const report = await world.move(["from/a", "from/b", "from/c"], "to", ({ source }) => choices[source.path.at(-1)]);
    expect(world.read()).toEqual({
      from: { c: "new c" },
      to: { a: "new a", b: "old b", "b (2)": "new b", c: "old c" },
    });
    expect(world.trashed()).toEqual({ a: "old a" });
    expect(notDone(world, report)).toEqual({ "from/c": "skipped" });
  });

  it("merges folders, with one question for each file that clashes", async () => {
    world.write({ X: { a: "1", both: "new" }, to: { X: { b: "2", both: "old" } } });
    const report = await world.move(["X"], "to", ({ choices }) => choices[0]);
    expect(report.questions.map(({ target }) => target.path)).toEqual(["to/X", "to/X/both"].map(world.at));
    expect(world.read()).toEqual({ to: { X: { a: "1", b: "2", both: "new" } } });
  });

  it("applies an answer to all of its sort, but asks where a folder and a file meet", async () => {
    const many = numberedFiles(60);
    const old = Object.fromEntries(Object.keys(many).map((name) => [name, "old"]));
    world.write({ from: { ...many, mixed: "file" }, to: { ...old, mixed: { inside: "1" } } });
    const sources = [...Object.keys(many), "mixed"].map((name) => `from/${name}`);
    const job = await world.start({ kind: "copy", sources, destination: "to" });
    await until(() => job.state() === "asking");
    expect(job.open.size).toBe(20);
    job.answer([...job.open.keys()][0], "replace", true);
    await until(() => job.open.size === 1 && job.questions.at(-1).target.kind === "folder");
    job.answer([...job.open.keys()][0], "skip");
    await job.done;
    expect(world.read("to")).toEqual({ ...many, mixed: { inside: "1" } });
  });

  it("does not hold up the files that have no question", async () => {
    world.write({ from: { a: "new", b: "2" }, to: { a: "old!" } });
    const job = await world.start({ kind: "copy", sources: ["from/a", "from/b"], destination: "to" });
    await until(() => job.state() === "asking");
    expect(world.read("to")).toEqual({ a: "old!", b: "2" });
    job.answer([...job.open.keys()][0], "cancel");
    const report = await job.done;
    expect([report.outcome, notDone(world, report)]).toEqual(["cancelled", { "from/a": "skipped" }]);
  });

  it("lets neither of two sources of one name overwrite the other", async () => {
    world.write({ x: { a: "x", b: "x" }, y: { a: "y", b: "y" }, to: { b: "old" } });
    await world.move(["x/a", "y/a", "x/b", "y/b"], "to", "replace");
    expect(world.read("to")).toEqual({ a: "x", "a (2)": "y", b: "x", "b (2)": "y" });
    expect(world.trashed()).toEqual({ b: "old" });
  });

  it("does not replace a folder that another source is merged into", async () => {
    world.write({ x: { D: { a: "1" } }, y: { D: "file" }, to: { D: { b: "2" } } });
    await world.move(["x/D", "y/D"], "to", ({ choices }) => choices[0]);
    expect(world.read("to")).toEqual({ D: { a: "1", b: "2" }, "D (2)": "file" });
  });

  it("never replaces a folder that holds the source", async () => {
    world.write({ a: { a: "inner" } });
    const { questions } = await world.move(["a/a"], ".", "skip");
    expect(questions[0].choices).not.toContain("replace");
  });

  it("never writes through a link, even a dangling one", async () => {
    const others = { precious: "keep", elsewhere: {}, from: { a: "1", b: "2", c: { d: "3" } } };
    world.write({ ...others, to: { a: link("../precious"), b: link("../nothing"), c: link("../elsewhere") } });
    const report = await world.copy(["from/a", "from/b", "from/c"], "to", "replace");
    expect(report.questions.map(({ target }) => target.kind)).toEqual(["link", "link", "link"]);
    expect(world.read()).toEqual({ ...others, to: others.from });
  });

  for (const withoutKoffi of [false, true])
    it(`is not overwritten when it appears after the check${withoutKoffi ? ", without koffi" : ""}`, async () => {
      world.options = { withoutKoffi };
      world.write({ a: "mine", to: {} });
      const job = await world.holdBefore(
        withoutKoffi ? "^link" : RENAME,
        { kind: "copy", sources: ["a"], destination: "to" },
        "skip",
      );
      world.write({ to: { a: "theirs" } });
      expect((await job.release()).questions.length).toBe(1);
      expect(world.read("to")).toEqual({ a: "theirs" });
    });

  it("asks again if the file was changed after Replace was chosen", async () => {
    world.write({ a: "mine", to: { a: "old" } });
    const answers = ({ target }) => (target.size === 3 ? "replace" : "skip");
    const job = await world.holdBefore("^futimens", { kind: "copy", sources: ["a"], destination: "to" }, answers);
    world.write({ to: { a: "edited meanwhile" } });
    expect((await job.release()).questions.length).toBe(2);
    expect(world.read("to")).toEqual({ a: "edited meanwhile" });
  });
});

describe("A move across devices", () => {
  const request = { kind: "move", sources: ["tree"], destination: "other" };
  beforeEach(() => world.mount("tmpfs", "other"));

  it("does not remove what changed or was added meanwhile", async () => {
    world.write({ tree: { same: "1", edited: "old", sub: { deep: "2" } } });
    const job = await world.holdBefore(RENAME, request);
    world.write({ tree: { edited: "new", sub: { added: "3" } } });
    expect(notDone(world, await job.release())).toEqual({ "tree/edited": "changed", "tree/sub/added": "changed" });
    expect(world.read("tree")).toEqual({ edited: "new", sub: { added: "3" } });
    expect(world.read("other/tree")).toEqual({ same: "1", edited: "old", sub: { deep: "2" } });
  });

  it("keeps a source whose copy has vanished", async () => {
    world.write({ tree: { a: "1" } });
    const job = await world.holdBefore("^fsync .*/other$", request);
    fs.unlinkSync(world.at("other/tree/a"));
    await job.release();
    expect(world.read("tree")).toEqual({ a: "1" });
  });

  for (const count of [2, 50])
    it(`flushes ${count} files, renames, flushes the name, and only then removes`, async () => {
      world.write({ tree: numberedFiles(count) });
      await world.inject({ match: "^(fsync|syncfs|renameat2|unlink|futimens) .*/work/" });
      await world.run(request);
      const calls = (await world.inject()).map((call) => call.split(" ")[0]).join(" ");
      const copying = count === 2 ? "(futimens fsync ){3}" : "(futimens ){51}syncfs ";
      expect(calls).toMatch(`^${copying}renameat2 fsync (unlink ?){${count}}`);
    });

  it("keeps the source if the flush fails", async () => {
    world.write({ tree: numberedFiles(50) });
    await world.inject({ action: "EIO", match: "^syncfs" });
    expect(notDone(world, await world.run(request, "skip"))).toEqual({ tree: "io" });
    expect(world.read()).toEqual({ tree: numberedFiles(50), other: {} });
  });

  it("finds, when asked to verify, a copy that differs", async () => {
    world.write({ tree: "good" });
    const job = await world.holdBefore("^fsync .*part$", { ...request, verify: true }, "skip");
    world.shell("for part in other/.*.part; do printf evil > $part; done");
    expect(notDone(world, await job.release())).toEqual({ tree: "verify-failed" });
    expect(world.read()).toEqual({ tree: "good", other: {} });
    await world.run({ ...request, verify: true });
    expect(world.read()).toEqual({ other: { tree: "good" } });
  });

  it("works between two mounts of one device, also when replacing", async () => {
    world.write({ tree: "new", real: { tree: "old" } });
    world.mount("bind", "bound", { of: world.at("real") });
    expect((await world.move(["tree"], "bound", "replace")).notDone).toEqual([]);
    expect([world.read("real").tree, world.read().tree]).toEqual(["new", undefined]);
    expect(Object.values(world.trashed(`real/.Trash-${process.getuid()}`))).toEqual(["old"]);
  });
});
