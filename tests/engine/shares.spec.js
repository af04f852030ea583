// What is special about shares. Every ordinary operation on them is in every-volume.spec.js.
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { basename, join } from "node:path";
import { needs } from "../support/needs.js";
import { SHARES } from "../support/shares/Volumes.js";
import { file, link, namesIn, numberedFiles, readTree } from "../support/tree.js";
import { eachWithWorld } from "./support/World.js";

const { withReader } = await import("../../js/Engine/Fs/FileReader.ts");
/** Drivers that drop the error of a full server stand for all in `npm test`. */
const TRIED = process.env.FILE_EXPLORER_ALL_VOLUMES ? SHARES : ["gvfs-ftp", "gvfs-dav"];

let world;
eachWithWorld((fresh) => (world = fresh));

const causesOf = ({ notDone }) => notDone.map(({ failure }) => failure?.code);
const withoutTrash = (folder) => namesIn(folder).filter((name) => name !== ".Trash-0");

describe("A file that cannot seek, on GVfs FTP,", () => {
  it("is read at any position, in any order, and is fetched twice at most", async () => {
    const bytes = randomBytes(1 << 20);
    const { path } = await world.addVolume("gvfs-ftp", { tree: { a: bytes } });
    const opens = spyOn(fs, "openSync").and.callThrough();
    withReader(join(path, "a"), (reader) => {
      expect(() => fs.readSync(reader.descriptor, Buffer.alloc(1), 0, 1, 0)).toThrowError(/ESPIPE/);
      for (const position of [10, 600_000, 5, 900_000, 590_000, 0, bytes.length - 7, bytes.length + 1, 300_000]) {
        const expected = bytes.subarray(position, position + 20_000);
        expect(reader.read(position, 20_000).equals(expected)).withContext(position).toBeTrue();
      }
    });
    expect(opens.calls.allArgs().filter(([name]) => name.startsWith("/proc/self/fd/")).length).toBe(2);
  });

  it("is compared for the question about a taken name", async () => {
    const [same, other] = ["x".repeat(2 << 20), `${"x".repeat((2 << 20) - 1)}y`];
    world.write({ same, other: same });
    const { path } = await world.addVolume("gvfs-ftp", { tree: { same, other } });
    const { questions } = await world.copy([join(path, "same"), join(path, "other")], ".", "skip");
    const contents = Object.fromEntries(questions.map(({ source, content }) => [basename(source.path), content]));
    expect(contents).toEqual({ same: "identical", other: "different" });
  });
});

describe("On an rclone mount", () => {
  it("a tar's hard links become copies, its holes zeros, and its symbolic links are named as left out", async () => {
    world.write({ t: { a: "1", shortcut: link("a") } });
    world.shell(
      "ln t/a t/b; truncate -s 1M t/sparse; printf end >>t/sparse; truncate -s +1M t/sparse; tar -Scf t.tar t",
    );
    const { path, served } = await world.addVolume("rclone");
    expect(causesOf(await world.run({ kind: "extract", sources: ["t.tar"], destination: path }))).toEqual([
      "unsupported",
    ]);
    expect(namesIn(join(served, "t"))).toEqual(["a", "b", "sparse"]);
    expect(world.shell(`for name in a b sparse; do cmp t/$name ${served}/t/$name; done; echo same`)).toBe("same\n");
  });

  it("a file with extended attributes is copied, and a FIFO is named as left out", async () => {
    world.write({ items: { a: "1" } });
    world.shell("setfattr -n user.note -v text items/a; mkfifo items/fifo");
    const { path, served } = await world.addVolume("rclone");
    expect(causesOf(await world.copy(["items"], path, "skip"))).toEqual(["unsupported"]);
    expect(readTree(served)).toEqual({ items: { a: "1" } });
  });

  it("an entry that fails half way is taken out of the archive again", async () => {
    world.write({ items: { bad: randomBytes(3 << 20), good: "1" } });
    const { path, served } = await world.addVolume("rclone");
    await world.inject({ action: "EIO", match: "^read .*/bad", withReads: true, at: 3 });
    const request = { kind: "compress", sources: ["items"], destination: path, name: "a.zip", format: "zip" };
    expect(causesOf(await world.run(request, "skip"))).toEqual(["io"]);
    expect(world.shell(`unzip -tq ${served}/a.zip >&2; unzip -Z1 ${served}/a.zip`)).toBe("items/\nitems/good\n");
  });
});

describe("On GVfs WebDAV, which hangs after 32 calls of rename(2),", () => {
  it("more files than that can be copied", async () => {
    const tree = numberedFiles(34);
    world.write(tree);
    const { path, served } = await world.addVolume("gvfs-dav");
    expect((await world.copy(Object.keys(tree), path)).notDone).toEqual([]);
    expect(readTree(served)).toEqual(tree);
  }, 110_000);
});

describe("Two GVfs shares", () => {
  const tree = { album: { a: "1" }, b: "2" };
  let first, second;

  beforeEach(async () => {
    first = await world.addVolume("gvfs-sftp", { tree });
    second = await world.addVolume("gvfs-smb", { size: "1m", tree: { c: "3" } });
    expect(world.stat(first.path).dev).toBe(world.stat(second.path).dev);
  });

  it("are two volumes for a move, which shows progress and can be undone", async () => {
    await world.inject({ match: "^rename" });
    const job = await world.start({
      kind: "move",
      sources: [join(first.path, "album"), join(first.path, "b")],
      destination: second.path,
    });
    expect((await job.done).notDone).toEqual([]);
    expect((await world.inject()).filter((call) => call.includes(first.path) && call.includes(second.path))).toEqual(
      [],
    );
    expect(job.progress.at(-1).bytesTotal).toBe(2);
    expect([readTree(first.served), readTree(second.served)]).toEqual([{}, { ...tree, c: "3" }]);
    expect((await world.undo()).notDone).toEqual([]);
    expect([readTree(first.served), readTree(second.served)]).toEqual([tree, { c: "3" }]);
  });

  it("leave no partial file under the final name when a move does not fit", async () => {
    fs.writeFileSync(join(first.path, "big"), "x".repeat(2 << 20));
    const answer = ({ choices }) => (choices.includes("confirm") ? "confirm" : "skip");
    expect((await world.move([join(first.path, "big")], second.path, answer)).notDone.length).toBe(1);
    expect([fs.statSync(join(first.served, "big")).size, namesIn(second.served)]).toEqual([2 << 20, ["c"]]);
  });

  it("each have a trash of their own", async () => {
    const report = await world.run({ kind: "trash", sources: [join(first.path, "b"), join(second.path, "c")] });
    expect([report.notDone, report.questions]).toEqual([[], []]);
    const trashed = () => [first, second].map(({ served }) => world.trashed(join(served, ".Trash-0")));
    expect(trashed()).toEqual([{ b: "2" }, { c: "3" }]);
    await world.undo();
    expect([trashed(), readTree(first.served).b, readTree(second.served).c]).toEqual([[{}, {}], "2", "3"]);
  });
});

for (const kind of ["gvfs-sftp", "gvfs-ftp"])
  describe(`On ${kind}, a link to a folder looks like the folder. What it points to is untouched`, () => {
    const precious = { a: "1", sub: { b: "2" } };
    const tree = { precious, project: { shortcut: link("../precious"), own: "3" } };

    for (const job of ["delete", "move"])
      it(`by a ${job} of the folder that holds the link`, async () => {
        const { path, served } = await world.addVolume(kind, { tree });
        const report = await world.run({ kind: job, sources: [join(path, "project")], destination: "." });
        expect([report.notDone, readTree(served)]).toEqual([[], { precious }]);
      });
  });

for (const kind of TRIED)
  describe(`On ${kind}: when the server is full,`, () => {
    const answer = ({ choices }) => ["confirm", "skip"].find((choice) => choices.includes(choice));

    it("nothing cut short gets its name, whether it is copied, extracted or compressed", async () => {
      world.write({ big: randomBytes(100_000) });
      world.shell("tar -cf big.tar big");
      const { path, served } = await world.addVolume(kind, { size: "48k" });
      for (const request of [
        { kind: "copy", sources: ["big"] },
        { kind: "extract", sources: ["big.tar"] },
        { kind: "compress", sources: ["big"], name: "big.zip", format: "zip" },
      ]) {
        const causes = causesOf(await world.run({ ...request, destination: path }, answer));
        expect(causes)
          .withContext(request.kind)
          .toEqual([jasmine.stringMatching(/^(no-space|not-stored|io|denied)$/)]);
        expect(namesIn(served)).withContext(request.kind).toEqual([]);
      }
    });

    it("nothing goes to the trash without its record", async () => {
      const { path, served } = await world.addVolume(kind, { size: "48k", tree: { a: "x".repeat(48 << 10) } });
      const { notDone } = await world.run({ kind: "trash", sources: [join(path, "a")] }, "skip");
      expect([notDone.length, withoutTrash(served)]).toEqual([1, ["a"]]);
    });
  });

describe("A failure of the connection or the server has plain words:", () => {
  const CAUSES = {
    ECONNABORTED: "unreachable",
    ECONNRESET: "unreachable",
    ENETUNREACH: "unreachable",
    EREMOTEIO: "io",
    // This is how Node spells ESTALE and EDQUOT.
    "Unknown system error -116": "unreachable",
    "Unknown system error -122": "no-space",
  };

  it("for each way that the system has of saying so", async () => {
    world.write({ a: "1", to: {} });
    for (const [errno, cause] of Object.entries(CAUSES)) {
      await world.inject({ action: errno, match: "^write .*/to/" });
      expect(causesOf(await world.copy(["a"], "to", "skip")))
        .withContext(errno)
        .toEqual([cause]);
    }
  });

  for (const kind of TRIED)
    it(`On ${kind}: a server that stops in the middle of a move, which keeps its source`, async () => {
      world.write({ big: "x".repeat(3 << 20) });
      const { path, served, server } = await world.addVolume(kind);
      const answer = ({ choices }) => (choices.includes("skip") ? "skip" : "cancel");
      const job = await world.holdBefore(
        "^write .*\\.part",
        { kind: "move", sources: ["big"], destination: path },
        answer,
        { at: 2 },
      );
      await server.stop();
      const { questions } = await job.release();
      const said = questions.map((question) => question.failure?.code ?? question.kind);
      expect(said[0]).toMatch(/^(unreachable|io|not-stored|drive)$/);
      expect([world.stat("big").size, namesIn(served).includes("big")]).toEqual([3n << 20n, false]);
    });
});

describe("On a phone", () => {
  const PHONE = "mtp:host=Phone";
  let phone, storage;

  /**
   * No phone can be had, so this is sshfs under the name of GVfs, with a `gio` that renames on the server. What is
   * checked is that no rename(2) is trusted with a new name. `script` replaces what that `gio` does.
   */
  async function connect(tree, script = 'mv -nT "$item" "$(dirname "$item")/$3"') {
    const likeGvfs = "disable_hardlink,dir_cache=no,attr_timeout=0,entry_timeout=0";
    const { path, served } = await world.addVolume("sshfs", {
      tree: { [PHONE]: tree },
      flags: ["-o", `subtype=gvfsd-fuse,${likeGvfs}`],
    });
    [phone, storage] = [(name = "") => join(path, PHONE, name), () => readTree(join(served, PHONE))];
    const gio = file(`#!/bin/sh\nitem="${served}\${2#${path}}"\n${script}\n`, { mode: 0o755 });
    world.options.env = { PATH: `${world.write({ gio }, join(world.root, "bin"))}:${process.env.PATH}` };
    await world.inject({ match: `^rename.*${PHONE}` });
  }

  async function expectNamesKeptByRename() {
    const calls = (await world.inject()).map((call) =>
      call
        .split(" /")
        .slice(1)
        .map((path) => basename(path)),
    );
    expect(calls.filter(([from, to]) => from !== to)).toEqual([]);
  }

  it("a copy and a renamed item get their names from gio", async () => {
    world.write({ "song.mp3": "1" });
    await connect({ old: "2" });
    expect((await world.copy(["song.mp3"], phone())).notDone).toEqual([]);
    expect((await world.run({ kind: "rename", source: phone("old"), name: "new" })).notDone).toEqual([]);
    expect(storage()).toEqual({ "song.mp3": "1", new: "2" });
    await expectNamesKeptByRename();
  });

  it("a move to another folder and name overwrites nothing on its way, and can be undone", async () => {
    const tree = { from: { a: "1", b: "2", "b (2)": "3" }, to: { a: "4", b: "5" } };
    await connect(tree);
    expect((await world.move([phone("from/a"), phone("from/b")], phone("to"), "keep-both")).notDone).toEqual([]);
    expect(storage()).toEqual({ from: { "b (2)": "3" }, to: { a: "4", b: "5", "a (2)": "1", "b (2)": "2" } });
    expect([(await world.undo()).notDone, storage()]).toEqual([[], tree]);
    await expectNamesKeptByRename();
  });

  it("a move that fails on its way puts the item back", async () => {
    const tree = { from: { a: "1" }, to: { a: "2" } };
    await connect(tree);
    await world.inject({ action: "EACCES", match: `^rename.*${PHONE}` });
    const report = await world.move([phone("from/a")], phone("to"), { conflict: "keep-both", error: "skip" });
    expect([causesOf(report), storage()]).toEqual([["denied"], tree]);
  });

  it("a name that was not set is not reported as set", async () => {
    world.write({ a: "1" });
    await connect({}, "exit 0");
    expect([causesOf(await world.move(["a"], phone(), "skip")), storage(), world.read()]).toEqual([
      ["phone-rename"],
      {},
      { a: "1" },
    ]);
  });

  it("the real gio takes the call, through the real GVfs, and a name that was just given up is free", async () => {
    needs("libglib2.0-bin");
    const { renameOnPhone } = await import("../../js/Engine/Fs/phoneRename.ts");
    const { path, served, env } = await world.addVolume("gvfs-sftp", { tree: { a: "1", b: "2" } });
    const before = { ...process.env };
    Object.assign(process.env, env);
    try {
      const refuse = () => fail("rename(2) was used");
      for (const [from, to] of [
        ["a", "Größe 1"],
        ["b", "a"],
      ])
        renameOnPhone(join(path, from), join(path, to), refuse);
      expect(() => renameOnPhone(join(path, "a"), join(path, "Größe 1"), refuse)).toThrowError(/EEXIST/);
    } finally {
      Object.assign(process.env, before);
    }
    expect(readTree(served)).toEqual({ "Größe 1": "1", a: "2" });
  });
});
