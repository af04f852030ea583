import fs from "node:fs";
import { dirname } from "node:path";
import { needs } from "../support/needs.js";
import { link } from "../support/tree.js";
import { eachWithWorld } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const WWW_DATA = 33;
const attributesOf = (...paths) => world.shell(`find ${paths.join(" ")} -printf '%P %m %U:%G %T+\\n' | sort`);
const accessOf = (path) => world.shell(`stat -c '%a %u:%g' '${path}'`).trim();
const limitsIn = ({ caveats = [] }) => caveats.flatMap(({ limits = [] }) => limits).sort();

function writePrivateFiles() {
  world.write({ key: "1", tree: { run: "2", inner: { secret: "3" }, empty: "" } });
  world.shell(`
    chown 12:34 key tree/inner tree/inner/secret; chmod 600 key tree/inner/secret; chmod 4750 tree/run
    chmod 700 tree/inner; find key tree -exec touch -d '2001-02-03 04:05:06.123456789' {} +`);
}

describe("What a volume does not keep", () => {
  for (const kind of ["exfat", "ntfs", "sshfs", "gvfs-dav"])
    it(`comes back when a move to ${kind} is undone, also after a restart and a redo`, async () => {
      const { path } = await world.addVolume(kind);
      writePrivateFiles();
      const before = attributesOf("key", "tree");
      expect((await world.move(["key", "tree"], path)).notDone).toEqual([]);
      await world.restart();
      for (const kind of ["undo", "redo", "undo"]) {
        const { questions, notDone } = await world.run({ kind });
        expect([kind, questions, notDone]).toEqual([kind, [], []]);
        if (kind === "undo") expect(attributesOf("key", "tree")).toBe(before);
      }
    });

  it("comes back for a file that was edited there, except for its date and a set-id bit", async () => {
    world.mount("exfat", "stick");
    writePrivateFiles();
    await world.move(["tree"], "stick");
    world.shell("echo edited > stick/tree/run; touch -d @1500000000 stick/tree/run");
    await world.undo({ changed: "confirm" });
    expect([accessOf("tree/run"), world.stat("tree/run").mtimeMs]).toEqual(["750 0:0", 1_500_000_000_000n]);
    expect(accessOf("tree/inner/secret")).toBe("600 12:34");
  });

  it("is reported once for the drive, by its name, and not for a drive that keeps all", async () => {
    world.mount("exfat", "stick");
    world.mount("tmpfs", "other");
    writePrivateFiles();
    const { caveats } = await world.copy(["key", "tree"], "stick");
    expect(caveats).toEqual([jasmine.objectContaining({ name: "stick", limits: ["modes", "owners"] })]);
    expect((await world.copy(["key", "tree"], "other")).caveats).toBeUndefined();
  });

  it("is reported if it is the flush", async () => {
    world.write({ a: "1", to: {} });
    await world.inject({ action: "EINVAL", match: "^fsync .*part$" });
    expect([limitsIn(await world.copy(["a"], "to")), world.read("to")]).toEqual([["flush"], { a: "1" }]);
  });

  for (const kind of ["gvfs-smb", "gvfs-dav", "gvfs-ftp"])
    it(`causes no false "changed" on ${kind}, and a date that is lost is reported`, async () => {
      const { path, served } = await world.addVolume(kind);
      writePrivateFiles();
      const { tree } = world.read();
      const copied = await world.copy(["key"], path);
      const hasDate = fs.statSync(`${served}/key`).mtime.getUTCFullYear() === 2001;
      expect([copied.notDone, limitsIn(copied).includes("dates")]).toEqual([[], !hasDate]);
      const undone = await world.undo({ "no-trash": "confirm" });
      expect(undone.questions.filter(({ kind }) => kind !== "no-trash")).toEqual([]);
      expect(world.read(served).key).toBeUndefined();

      await world.copy(["tree"], path);
      world.shell(`mkdir to; cp -r tree '${path}/written'`);
      expect((await world.move([`${path}/tree`, `${path}/written`], "to")).notDone).toEqual([]);
      expect(world.read("to")).toEqual({ tree, written: tree });
      expect(Object.keys(world.read(served)).filter((name) => !name.startsWith(".Trash"))).toEqual([]);
    });
});

describe("A file that replaces another", () => {
  function writePages(folder) {
    world.write({ page: "new" });
    world.write({ page: "old" }, folder);
    world.shell(`chmod 644 page; chown ${WWW_DATA}:${WWW_DATA} '${folder}/page'; chmod 640 '${folder}/page'`);
  }

  it("takes its owner and mode on a server, and has its own again after an undo", async () => {
    const { path, served } = await world.addVolume("sshfs");
    writePages(served);
    const { caveats } = await world.move(["page"], path, "replace");
    expect([caveats, world.read(served).page, accessOf(`${served}/page`)]).toEqual([undefined, "new", "640 33:33"]);
    await world.undo();
    expect([world.read(served).page, accessOf("page")]).toEqual(["old", "644 0:0"]);
    await world.redo();
    expect([world.read(served).page, accessOf(`${served}/page`)]).toEqual(["new", "640 33:33"]);
  });

  it("is reported on GVfs, which hides owners and cannot set them", async () => {
    const { path, served } = await world.addVolume("gvfs-sftp");
    // gio recognises a share's folder by its place in the session's runtime folder.
    world.options.env.XDG_RUNTIME_DIR = dirname(dirname(path));
    writePages(served);
    const { caveats } = await world.copy(["page"], path, "replace");
    expect(caveats).toEqual([{ kind: "access", first: `${path}/page`, count: 1 }]);
    expect([world.read(served).page, accessOf(`${served}/page`)]).toEqual(["new", "640 0:0"]);
  });

  it("is reported where the user may not give it that owner", async () => {
    world.mount("tmpfs", "site");
    world.write({ page: "new", site: { page: "old" } });
    world.becomeUnprivileged();
    world.shell(`chown ${WWW_DATA} site/page; chmod 640 site/page`);
    const { caveats } = await world.copy(["page"], "site", "replace");
    expect(caveats).toEqual([{ kind: "access", first: world.at("site/page"), count: 1 }]);
    expect(accessOf("site/page")).toBe("640 65534:65534");
  });

  it("stays as it is if it is only renamed, which is reported", async () => {
    needs("mount");
    writePages("site");
    const { caveats } = await world.move(["page"], "site", "replace");
    expect([caveats.map(({ kind }) => kind), accessOf("site/page")]).toEqual([["access"], "644 0:0"]);
  });
});

describe("A symbolic link", () => {
  it("is not made on GVfs, where clearing it away would empty the folder that it points to", async () => {
    const { path, served } = await world.addVolume("gvfs-sftp");
    world.write({ photos: { a: "1" } }, served);
    world.write({ shortcut: link("photos") });
    const moved = await world.move(["shortcut"], path, "skip");
    const linked = await world.run({ kind: "link", sources: [`${served}/photos`], destination: path }, "skip");
    expect([moved, linked].map(({ notDone }) => notDone[0].failure.code)).toEqual(["unsupported", "unsupported"]);
    expect([world.read(served), world.read()]).toEqual([{ photos: { a: "1" } }, { shortcut: link("photos") }]);
  });

  it("that is copied to sshfs leaves what it points to untouched, and may point to nothing", async () => {
    const { path, served } = await world.addVolume("sshfs");
    const links = { near: link("target"), dangling: link("nowhere") };
    world.write(links);
    world.write({ target: "1" }, served);
    world.shell(`chown -h 12:34 near; touch -h -d 2001-01-01 near`);
    const before = attributesOf(`${served}/target`);
    expect((await world.copy(["near", "dangling"], path)).notDone).toEqual([]);
    expect([world.read(served), attributesOf(`${served}/target`)]).toEqual([{ target: "1", ...links }, before]);
  });
});
