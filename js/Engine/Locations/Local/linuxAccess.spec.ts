import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { temporaryFolder } from "../../../../tests/unit-tests/support/index.js";
import { toFsPath } from "../../../Model/Bytes.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { WritableTable } from "../../Listing/WritableTable.ts";
import { portableAccess } from "./FolderAccess.ts";
import { linuxAccess } from "./linuxAccess.ts";

async function describeFolder(access, path, afterScan = () => undefined) {
  const table = new WritableTable(false);
  await access.scan(
    path,
    (...entry) => table.add(...entry),
    async () => undefined,
  );
  afterScan();
  const folder = access.open(path);
  const statusOf = (id, followLink) => {
    const { mode, ownerId, size, modified, isMissing } = folder.status(table, id, followLink);
    return { mode, ownerId, size, modified, isMissing };
  };
  const entries = Array.from({ length: table.count }, (_, id) => ({
    name: table.name(id),
    isFolder: (table.flags(id) & Flag.FOLDER) !== 0,
    own: statusOf(id, false),
    target: statusOf(id, true),
  }));
  folder.close();
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

describe("linuxAccess", () => {
  const disk = temporaryFolder();
  let both;
  beforeEach(() => {
    if (process.platform !== "linux") pending("These are Linux system calls.");
    both = [linuxAccess(nw.require("koffi")), portableAccess];
  });

  it("agrees with portableAccess on every sort of entry", async () => {
    disk.make("folder/", ".a", "...", "a.", "x".repeat(255), "new\nline", "stray\udcff", "😀", "huge", "old");
    disk.make(...Array.from({ length: 1100 }, (_, index) => `${"a long name ".repeat(5)}${index}`));
    fs.truncateSync(disk.path("huge"), 2 ** 33 + 5);
    fs.utimesSync(disk.path("old"), new Date(-86_400_000), new Date(-86_400_000));
    for (const [name, to] of Object.entries({ near: "folder", broken: "no", loop: "loop", under: "old/x" }))
      disk.link(name, to);
    execFileSync("mkfifo", [disk.path("pipe")]);
    const [direct, portable] = await Promise.all(both.map((access) => describeFolder(access, disk.path())));
    expect(direct.map(({ name }) => name)).toEqual(disk.names());
    // Node gives the time as a fraction, which can round up to the next millisecond.
    const roughly = (status) => ({
      ...status,
      modified: { asymmetricMatch: (time) => [0, 1].includes(time - status.modified) },
    });
    expect(portable).toEqual(
      direct.map((entry) => ({ ...entry, own: roughly(entry.own), target: roughly(entry.target) })),
    );
    expect(direct.filter(({ target }) => target.isMissing).map(({ name }) => name)).toEqual([
      "broken",
      "loop",
      "under",
    ]);
  });

  it("knows a file again after a rename, and tells it from another", () => {
    for (const [index, access] of both.entries()) {
      const [name, other, moved] = ["stray\udcff", "é", "moved"].map((stem) => stem + index);
      disk.make(name, other);
      const before = access.examine(disk.path(name));
      fs.renameSync(toFsPath(disk.path(name)), disk.path(moved));
      expect(access.examine(disk.path(moved))).toEqual(before);
      expect(["", before.identity]).not.toContain(access.examine(disk.path(other)).identity);
      expect(access.examine(disk.path(name))).toEqual(jasmine.objectContaining({ isMissing: true, identity: "" }));
    }
  });

  it("agrees on an entry and a folder that have gone", async () => {
    for (const access of both) {
      disk.make("a");
      const [entry] = await describeFolder(access, disk.path(), () => disk.remove("a"));
      expect(entry.own).toEqual({ mode: 0, ownerId: 0, size: 0, modified: 0, isMissing: true });
      expect(await describeFolder(access, disk.path("no")).catch(({ code }) => code)).toBe("ENOENT");
    }
  });
});
