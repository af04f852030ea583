import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { link } from "../support/tree.js";
import { until } from "../support/wait.js";
import { remountReadOnly } from "./support/volumes.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const DAMAGES = {
  truncated: (file) => `truncate -s 0 ${file}`,
  overwritten: (file) => `printf evil > ${file}; touch -d 2001-01-01 ${file}`,
  "overwritten under its old date": (file) =>
    `touch -r ${file} ../date; printf evil > ${file}; touch -r ../date ${file}`,
};

describe("The source of a move stays", () => {
  const request = { kind: "move", sources: ["card/tree"], destination: "to" };
  const tree = { a: "good", b: "fine" };
  beforeEach(() => {
    world.mount("tmpfs", "card");
    world.write({ card: { tree }, to: {} });
  });

  function expectOnlyTheDamagedOneKept(report) {
    expect(notDone(world, report)).toEqual({ "card/tree/a": "copy-changed" });
    expect([world.read("card"), world.read("to/tree").b]).toEqual([{ tree: { a: "good" } }, "fine"]);
  }

  for (const [damage, script] of Object.entries(DAMAGES))
    it(`if its copy was ${damage} before Retry`, async () => {
      remountReadOnly(world.at("card"));
      const report = await world.run(request, () => {
        world.shell(`${script("to/tree/a")}; mount -o remount,rw card`);
        return "retry";
      });
      expectOnlyTheDamagedOneKept(report);
    });

  for (const damage of ["truncated", "overwritten"])
    it(`if its copy was ${damage} right after it got its name`, async () => {
      const job = await world.holdBefore("^fsync .*/to$", request);
      world.shell(DAMAGES[damage]("to/tree/a"));
      expectOnlyTheDamagedOneKept(await job.release());
    });

  it("if its copy was damaged between a crash and Finish", async () => {
    await world.inject({ action: "kill", match: "^unlink .*/card/" });
    expect((await world.run(request)).outcome).toBe("died");
    world.shell(DAMAGES["overwritten under its old date"]("to/tree/a"));
    const [{ id }] = (await world.restart()).history;
    expectOnlyTheDamagedOneKept(await world.run({ kind: "finish", operation: id }));
  });

  it("but not if its copy only got a new date", async () => {
    const job = await world.holdBefore("^fsync .*/to$", request);
    world.shell("touch -d 2001-01-01 to/tree/a");
    expect([(await job.release()).notDone, world.read()]).toEqual([[], { card: {}, to: { tree } }]);
  });
});

describe("A copy that waits under its hidden name for an answer", () => {
  it("is made again if it was damaged meanwhile", async () => {
    world.write({ a: "good", to: {} });
    await world.inject({ action: "EACCES", match: "^renameat2" });
    const report = await world.copy(["a"], "to", () => (world.shell(DAMAGES.truncated("to/.*.part")), "retry"));
    expect([report.questions.length, world.read("to")]).toEqual([1, { a: "good" }]);
  });
});

describe("A share that is full, and does not say so", () => {
  const content = randomBytes(50_000).toString("hex");
  let share;
  beforeEach(async () => {
    share = await world.addVolume("gvfs-ftp", { size: "48k" });
    world.write({ big: content, tree: { big: content } });
  });

  it("gets no short file from a move, a copy or a new file, and the sources stay", async () => {
    const moved = await world.move(["big", "tree"], share.path, "skip");
    expect(notDone(world, moved)).toEqual({ big: "not-stored", "tree/big": "not-stored" });
    expect(notDone(world, await world.copy(["big"], share.path, "skip"))).toEqual({ big: "not-stored" });
    const request = { kind: "create", destination: share.path, name: "new", numberIfTaken: false };
    const created = await world.run({ ...request, content: Buffer.from(content) });
    expect(notDone(world, created)).toEqual({ [`${share.path}/new`]: "not-stored" });
    expect([world.read(), world.read(share.served)]).toEqual([{ big: content, tree: { big: content } }, { tree: {} }]);
  });

  it("keeps the file that was to be replaced", async () => {
    fs.writeFileSync(`${share.path}/big`, "old");
    const report = await world.move(["big"], share.path, { conflict: "replace", error: "skip" });
    expect(notDone(world, report)).toEqual({ big: "not-stored" });
    expect([world.read().big, world.read(share.served)]).toEqual([content, { big: "old" }]);
  });
});

describe("A cache does not answer for the server:", () => {
  for (const kind of ["sshfs", "gvfs-ftp", "gvfs-smb"])
    it(`a file that has grown on ${kind} is copied whole, and stays if it grows during its move`, async () => {
      const { path, served } = await world.addVolume(kind);
      world.write({ log: "1" }, served);
      await world.startEngine();
      expect(world.read(path)).toEqual({ log: "1" });
      fs.appendFileSync(`${served}/log`, "2");
      const job = await world.holdBefore("^renameat2", { kind: "move", sources: [`${path}/log`], destination: "." });
      fs.appendFileSync(`${served}/log`, "3");
      expect(notDone(world, await job.release())).toEqual({ [`${path}/log`]: "changed" });
      expect([world.read(), world.read(served)]).toEqual([{ log: "12" }, { log: "123" }]);
    });

  it("a source on SMB that only gets a new date during its move goes, and one with new bytes stays", async () => {
    const { path, served } = await world.addVolume("gvfs-smb");
    world.write({ tree: { touched: "1", edited: "2" } }, served);
    const job = await world.holdBefore("^renameat2", { kind: "move", sources: [`${path}/tree`], destination: "." });
    world.shell(`cd ${served}/tree; printf 3 > edited; touch -d 2001-01-01 touched edited`);
    expect(notDone(world, await job.release())).toEqual({ [`${path}/tree/edited`]: "changed" });
    expect(world.read(served)).toEqual({ tree: { edited: "3" } });
  });

  it("wrong bytes on sshfs are found although the kernel still has the right ones", async () => {
    const { path, served } = await world.addVolume("sshfs", { flags: ["-o", "kernel_cache"] });
    world.write({ a: "good".repeat(4096) });
    const job = await world.holdBefore("^fsync .*part$", { kind: "move", sources: ["a"], destination: path }, "skip");
    const part = () => `${served}/${fs.readdirSync(served)[0]}`;
    await until(() => fs.statSync(part()).size === 4 * 4096);
    const { atime, mtime } = fs.statSync(part());
    fs.writeFileSync(part(), "evil".repeat(4096));
    fs.utimesSync(part(), atime, mtime);
    expect([notDone(world, await job.release()), world.read(served)]).toEqual([{ a: "not-stored" }, {}]);
  });

  it("a copy that is cut short on sshfs after it got its name does not cost the source", async () => {
    const { path, served } = await world.addVolume("sshfs", { at: "share" });
    world.write({ a: "good" });
    const job = await world.holdBefore("^fsync .*/share$", { kind: "move", sources: ["a"], destination: path });
    expect(world.stat("share/a").size).toBe(4n);
    fs.truncateSync(`${served}/a`, 1);
    expect([notDone(world, await job.release()), world.read().a]).toEqual([{ a: "copy-changed" }, "good"]);
  });
});

describe("Another job's unfinished file", () => {
  let other, part;
  beforeEach(async () => {
    world.mount("tmpfs", "drive");
    world.write({ a: "1", busy: { own: "2" }, to: {}, merged: { busy: {} } });
    const request = { kind: "copy", sources: ["a"], destination: "busy" };
    other = await world.holdBefore("^futimens .*/work/busy/\\.file-explorer", request);
    part = Object.keys(world.read("busy")).find((name) => name.endsWith(".part"));
  });

  async function expectOtherJobToSucceed() {
    expect([(await other.release()).notDone, world.read("busy").a]).toEqual([[], "1"]);
  }

  it("is not copied, merged or packed with its folder", async () => {
    expect((await world.copy(["busy"], "to")).notDone).toEqual([]);
    expect((await world.copy(["busy"], "merged", "merge")).notDone).toEqual([]);
    expect([world.read("to"), world.read("merged")]).toEqual(Array(2).fill({ busy: { own: "2" } }));
    await world.run({ kind: "compress", sources: ["busy"], destination: "to", name: "b.tar.gz", format: "tar.gz" });
    expect(world.shell("tar tf to/b.tar.gz")).toBe("busy/\nbusy/own\n");
    await expectOtherJobToSucceed();
  });

  for (const [how, sources, destination] of [
    ["its folder goes to another drive", () => ["busy"], "drive"],
    ["its folder is merged", () => ["busy"], "merged"],
    ["it was selected", () => [`busy/${part}`], "to"],
  ])
    it(`is not moved when ${how}`, async () => {
      const report = await world.move(sources(), destination, "merge");
      expect(notDone(world, report)).toEqual({ [`busy/${part}`]: "unfinished" });
      expect(JSON.stringify(world.read(destination))).not.toContain(".part");
      await expectOtherJobToSucceed();
    });
});

describe("A server that is lost in the middle of a move", () => {
  for (const kind of ["sshfs", "gvfs-sftp"])
    it(`has no hidden file left once the move has gone on, on ${kind}`, async () => {
      const share = await world.addVolume(kind);
      const tree = { a: "1", b: "2", c: "3" };
      world.write({ tree });
      const request = { kind: "move", sources: ["tree"], destination: share.path };
      const job = await world.holdBefore("^open .*part/b$", request);
      await share.disconnect();
      expect(Object.keys(world.read(share.served))).toEqual([jasmine.stringMatching(/\.part$/)]);
      await world.inject();
      await until(() => job.open.size > 0);
      await share.reconnect();
      job.answers = "retry";
      for (const id of job.open.keys()) job.answer(id, "retry");
      expect((await job.done).notDone).toEqual([]);
      expect([world.read(), world.read(share.served)]).toEqual([{}, { tree }]);
    });
});

describe("Easily overlooked:", () => {
  it("a link to a folder never replaces that folder", async () => {
    const before = { from: { photos: link("../to/photos") }, to: { photos: { a: "1" } } };
    world.write(before);
    for (const kind of ["copy", "move"]) {
      const { questions } = await world[kind](["from/photos"], "to", "skip");
      expect(questions.map(({ choices }) => choices)).toEqual([["keep-both", "skip", "cancel"]]);
    }
    expect(world.read()).toEqual(before);
  });

  it("dot files go along in a move to another drive", async () => {
    const tree = { ".a": "1", ".git": { ".keep": "" }, "..b": "2", ".file-explorer-notes.part": "3" };
    world.mount("tmpfs", "drive");
    world.write({ tree, ".profile": "4" });
    await world.move(["tree", ".profile"], "drive");
    expect(world.read()).toEqual({ drive: { tree, ".profile": "4" } });
  });

  it("a copy is flushed before it gets its name, and the name before the job is done", async () => {
    world.write({ a: "1", to: {} });
    await world.inject({ match: "^(write|fsync|renameat2) .*/work/to" });
    await world.copy(["a"], "to");
    const calls = (await world.inject()).map((call) => call.replace(/ .*\//, " ").replace(/\.file.*/, "part"));
    expect(calls).toEqual(["write part", "fsync part", "renameat2 a", "fsync to"]);
  });

  it("trashing “link/” takes the link, and not the folder that it leads to", async () => {
    world.write({ folder: { a: "1" }, shortcut: link("folder") });
    await world.run({ kind: "trash", sources: [`${world.work}/shortcut/`] });
    expect([world.read(), world.trashed()]).toEqual([{ folder: { a: "1" } }, { shortcut: link("folder") }]);
  });

  it("trashing “a*” leaves “ab”", async () => {
    world.write({ "a*": "1", ab: "2" });
    await world.run({ kind: "trash", sources: ["a*"] });
    expect([world.read(), world.trashed()]).toEqual([{ ab: "2" }, { "a*": "1" }]);
  });
});
