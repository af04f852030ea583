import fs from "node:fs";
import { earlierVersion } from "../support/earlier-version.js";
import { eventually, until } from "../support/wait.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const TREE = { a: "1", tree: { b: "2", c: "3", sub: { d: "4" } } };

/** Starts a deletion as the window does, and waits until the engine has listed what is there. */
async function ask(request, askedAt = Date.now()) {
  const job = await world.start({ kind: "delete", ...request, askedAt });
  const [id, question] = await until(() => [...job.open][0], "the question");
  return { question, answer: (choice) => (job.answer(id, choice), job.done) };
}

/** Kills the engine before its `at`th removal, and returns the interrupted operation. */
async function crash(request, at) {
  await world.inject({ action: "kill", match: `^unlink (?!${world.state})`, at });
  expect((await world.run(request)).outcome).toBe("died");
  world.options = {};
  return (await world.restart()).history[0];
}

/** The kernel dates files by a clock that lags the real one by a tick. */
const untilDatesPass = (time) =>
  until(() => {
    fs.writeFileSync(`${world.home}/clock`, "tick");
    return fs.statSync(`${world.home}/clock`).ctimeMs > time + 1;
  });

describe("A permanent deletion", () => {
  it("spares what is replaced, edited or added while the question is open", async () => {
    world.write({ ...TREE, folder: {}, gone: "5", elsewhere: { old: "6", folder: {} } });
    const { question, answer } = await ask({ sources: ["a", "tree", "folder", "gone"] });
    expect(question).toEqual(jasmine.objectContaining({ kind: "delete", chosen: 4, count: 8, isLate: false }));
    world.shell(
      "cp -p a twin; mv twin a; echo more >>tree/b; mv elsewhere/old tree/sub; mv -T elsewhere/folder folder",
    );
    const report = await answer("confirm");
    expect(world.read()).toEqual({ a: "1", tree: { b: "2more\n", sub: { old: "6" } }, folder: {}, elsewhere: {} });
    expect(notDone(world, report)).toEqual({
      a: "changed",
      "tree/b": "changed",
      "tree/sub/old": "changed",
      folder: "changed",
    });
    expect([report.questions.length, report.operation.leftOut]).toEqual([1, 4]);
  });

  it("spares what arrives after the question but before the engine has looked, whatever its date says", async () => {
    world.write({ ...TREE, old: "5", oldFolder: { e: "6" } });
    const askedAt = Date.now();
    await untilDatesPass(askedAt);
    world.shell("echo new >a; mv old oldFolder tree/sub");
    await (await ask({ sources: ["a", "tree"] }, askedAt)).answer("confirm");
    expect(world.read()).toEqual({ a: "new\n", tree: { sub: { old: "5", oldFolder: { e: "6" } } } });
  });

  it("spares what arrives while it runs", async () => {
    world.write(TREE);
    const job = await world.holdBefore("^unlink .*/work/a$", { kind: "delete", sources: ["a", "tree"] });
    world.write({ tree: { sub: { late: "5" } } });
    expect(notDone(world, await job.release())).toEqual({ "tree/sub/late": "changed" });
    expect(world.read()).toEqual({ tree: { sub: { late: "5" } } });
  });

  it("removes all hard links of a file, and a file that is dated in the future", async () => {
    world.shell("mkdir tree; echo 1 >a; ln a tree/b; ln a tree/c; touch -d '+1 year' tree/d");
    expect([(await world.run({ kind: "delete", sources: ["a", "tree"] })).notDone, world.read()]).toEqual([[], {}]);
  });

  it("leaves no trace if it is declined, if the engine dies before the answer, or if everything is spared", async () => {
    world.write({ a: "1" });
    expect((await (await ask({ sources: ["a"] })).answer("cancel")).outcome).toBe("cancelled");
    await ask({ sources: ["a"] });
    await world.restart();
    const { answer } = await ask({ sources: ["a"] });
    world.write({ a: "edited" });
    expect((await answer("confirm")).operation).toBeUndefined();
    expect([world.read(), world.engine.history]).toEqual([{ a: "edited" }, []]);
  });

  it("reports the rest when it is cancelled halfway", async () => {
    world.write({ a: "1", b: "2", c: "3" });
    const job = await world.holdBefore("^unlink .*/work/a$", { kind: "delete", sources: ["a", "b", "c"] });
    job.send("cancel");
    await eventually(job.state).toBe("cancelled");
    const report = await job.release();
    expect([report.outcome, report.operation.leftOut, world.read()]).toEqual(["cancelled", 2, { b: "2", c: "3" }]);
  });

  it("empties a trash that holds a tree deeper than PATH_MAX", async () => {
    const dig = 'process.chdir("deep"); for (let i = 0; i < 2500; i++) fs.mkdirSync("dd"), process.chdir("dd")';
    world.shell(`mkdir deep; '${process.execPath}' -e '${dig}; fs.writeFileSync("file", "")'`);
    await world.run({ kind: "trash", sources: ["deep"] });
    const report = await world.run({ kind: "delete", sources: [`${world.trash}/files/deep`] });
    expect([report.notDone, world.trashed(), world.read(world.trash).info]).toEqual([[], {}, {}]);
  });

  it("spares, where there is no trash, what arrives while that question is open", async () => {
    world.mount("tmpfs", "disk");
    world.write({ disk: { [`.Trash-${process.getuid()}`]: "", tree: TREE.tree } });
    const arrive = () => (world.write({ disk: { tree: { late: "5" } } }), "confirm");
    const report = await world.run({ kind: "trash", sources: ["disk/tree"] }, arrive);
    expect([notDone(world, report), world.read("disk/tree")]).toEqual([{ "disk/tree/late": "changed" }, { late: "5" }]);
  });
});

describe("A permanent deletion on a server", () => {
  it("goes by what it has seen, though the server's dates are years off", async () => {
    const { path, served } = await world.addVolume("sshfs");
    world.write(TREE, served);
    world.shell(`touch -d '+3 years' '${served}/tree/b'`);
    const { answer } = await ask({ sources: [`${path}/tree`] });
    world.shell(`echo new >'${path}/tree/late'; touch -d '-3 years' '${path}/tree/late'`);
    await answer("confirm");
    expect(world.read(served)).toEqual({ a: "1", tree: { late: "new\n" } });
  });

  it("says that its list is late if the question was asked long before", async () => {
    const { path, served } = await world.addVolume("sshfs");
    world.write(TREE, served);
    world.shell(`find '${served}' -exec touch -d '-1 hour' {} +`);
    const { question } = await ask({ sources: [`${path}/tree`] }, Date.now() - 60_000);
    expect([question.isLate, question.count]).toEqual([true, 5]);
  });

  it("removes a link that GVfs shows as a folder, and not what it leads to", async () => {
    const { path, served } = await world.addVolume("gvfs-sftp");
    world.write({ kept: { a: "1" }, tree: { b: "2" } }, served);
    world.shell(`cd '${served}'; ln -s kept shortcut; ln -s ../kept tree/inner`);
    const report = await world.run({ kind: "delete", sources: [`${path}/shortcut`, `${path}/tree`] });
    expect([report.notDone, world.read(served)]).toEqual([[], { kept: { a: "1" } }]);
  });
});

describe("Finishing an interrupted deletion spares what has arrived since,", () => {
  it("after a remount that gives every file another inode number", async () => {
    const stick = world.drive({ type: "exfat" }).plugIn(world.at("stick"));
    world.write(TREE, "stick");
    const operation = await crash({ kind: "delete", sources: ["stick/tree"] }, 2);
    expect(operation).toEqual(
      jasmine.objectContaining({ state: "interrupted", reversible: false, hasDestroyed: true }),
    );
    stick.unplug();
    stick.plugIn(world.at("elsewhere"));
    world.write({ tree: { sub: { late: "5" } } }, "elsewhere");
    await world.run({ kind: "finish", operation: operation.id });
    expect(world.read("elsewhere")).toEqual({ a: "1", tree: { sub: { late: "5" } } });
  });

  it("with a journal of format 1", async () => {
    world.options = { script: earlierVersion().engine };
    world.write({ ...TREE, old: "5" });
    const operation = await crash({ kind: "delete", sources: ["a", "tree"] }, 3);
    world.shell("echo new >a; mv old tree/sub");
    await world.run({ kind: "finish", operation: operation.id });
    expect(world.read()).toEqual({ a: "new\n", tree: { sub: { old: "5" } } });
  });

  it("or asks again, where the journal is of format 1 and the drive's dates cannot tell", async () => {
    const { path } = await world.addVolume("ntfs");
    world.options = { script: earlierVersion().engine };
    world.write(TREE, path);
    const operation = await crash({ kind: "delete", sources: [`${path}/tree`] }, 2);
    const before = world.read(path);
    const { questions } = await world.run({ kind: "finish", operation: operation.id }, "cancel");
    expect([questions.map(({ kind }) => kind), world.read(path)]).toEqual([["delete"], before]);
  });
});

describe("Removing duplicates", () => {
  const remove = (going, staying, isPermanent = true) => ({
    kind: "trash-duplicates",
    sources: [going],
    groups: [{ going: [going], staying: [staying] }],
    isPermanent,
  });

  for (const [how, call] of [
    ["for good", "^unlink .*/work/a$"],
    ["to the trash", "^(rename|link)\\S* .*/work/a "],
  ])
    it(`${how} leaves one copy if two jobs remove opposite ones at once`, async () => {
      world.write({ a: "same", b: "same" });
      const first = await world.holdBefore(call, remove("a", "b", how === "for good"), "skip");
      const second = await world.start(remove("b", "a", how === "for good"), "skip");
      // The second job has compared the files and waits, which the engine reports by repeating its figures.
      await until(() => second.progress.length > 8 || !fs.existsSync(world.at("b")), "the second job to wait");
      await first.release();
      expect([notDone(world, await second.done), world.read()]).toEqual([{ b: "last-copy" }, { b: "same" }]);
    });

  it("for good spares a file that was replaced while the question was open", async () => {
    world.write({ a: "same", b: "same", c: "same" });
    const { answer } = await ask(remove("a", "b"));
    world.shell("mv c a");
    expect([notDone(world, await answer("confirm")), world.read()]).toEqual([
      { a: "changed" },
      { a: "same", b: "same" },
    ]);
  });

  it("for good works with a full home", async () => {
    world.home = world.write({}, `${world.mount("tmpfs", "small", { size: "64k" })}/home`);
    world.write({ a: "same", b: "same" });
    expect(() => fs.writeFileSync(world.at("small/filler"), Buffer.alloc(1 << 20))).toThrow();
    expect([(await world.run(remove("a", "b"))).notDone, world.read().a]).toEqual([[], undefined]);
  });
});

describe("Trashing on a full drive", () => {
  const fill = () => expect(() => fs.writeFileSync(world.at("small/filler"), Buffer.alloc(1 << 20))).toThrow();
  beforeEach(() => {
    world.mount("tmpfs", "small", { size: "64k" });
    world.write({ small: { a: "1" } });
  });

  it("works on Retry once there is room", async () => {
    fill();
    const makeRoom = () => (fs.rmSync(world.at("small/filler")), "retry");
    const report = await world.run({ kind: "trash", sources: ["small/a"] }, makeRoom);
    expect(report.questions).toEqual([jasmine.objectContaining({ kind: "no-trash", isFull: true })]);
    expect(Object.values(world.trashed(`small/.Trash-${process.getuid()}`))).toEqual(["1"]);
  });

  it("offers to delete for good, which works though the journal has no room either", async () => {
    world.home = world.write({}, "small/home");
    fill();
    const report = await world.run({ kind: "trash", sources: ["small/filler"] }, "confirm");
    expect([report.operation.kind, fs.existsSync(world.at("small/filler"))]).toEqual(["delete", false]);
  });
});

describe("The summary says what cannot be brought back", () => {
  it("after a permanent replace, and not for an interrupted undo", async () => {
    world.mount("tmpfs", "disk");
    world.write({ a: "new", b: "2", to: {}, disk: { [`.Trash-${process.getuid()}`]: "", a: "old" } });
    expect((await world.copy(["a"], "disk", "replace")).operation.hasDestroyed).toBeTrue();
    await world.move(["b"], "to");
    await world.inject({ action: "kill", match: "^(rename|link)\\S* .*/work/" });
    await world.undo();
    const [{ interruptedIn, reversible, hasDestroyed }] = (await world.restart()).history;
    expect([interruptedIn, reversible, hasDestroyed]).toEqual(["undo", true, undefined]);
  });
});
