import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { temporaryFolder } from "../../../tests/unit-tests/support/index.js";
import { toFsPath } from "../../Model/Bytes.ts";
import { Flag } from "../../Model/Listing/EntryTable.ts";
import { WritableTable } from "../Listing/Table/WritableTable.ts";
import { nodeDisk, statOrCause } from "./disk.ts";
import { linuxDisk } from "./linuxDisk.ts";

function describeFolder(calls, path, afterReading = () => undefined) {
  const table = new WritableTable(false);
  const folder = calls.open(path);
  while (folder.read((...entry) => table.add(...entry)));
  afterReading();
  const statOf = (id, mode) =>
    statOrCause(() => folder.stat(table.bytesOf(id), table.keyStart(id), table.keyEnd(id), mode));
  const entries = Array.from({ length: table.count }, (_, id) => ({
    name: table.name(id),
    isFolder: (table.flags(id) & Flag.FOLDER) !== 0,
    own: statOf(id, "own"),
    target: statOf(id, "through-link"),
  }));
  folder.close();
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

describe("linuxDisk", () => {
  const disk = temporaryFolder();
  let both;
  beforeEach(() => {
    if (process.platform !== "linux") pending("These are Linux system calls.");
    // In the page, as in a bundle, this is where koffi is looked for.
    globalThis.__filename = `${process.env.FILE_EXPLORER_DIST}/reader.js`;
    both = [linuxDisk(), nodeDisk];
  });

  it("agrees with nodeDisk on every sort of entry", () => {
    disk.make("folder/", ".a", "...", "a.", "x".repeat(255), "new\nline", "stray\udcff", "😀", "huge", "old");
    disk.make(...Array.from({ length: 1100 }, (_, index) => `${"a long name ".repeat(5)}${index}`));
    fs.truncateSync(disk.path("huge"), 2 ** 33 + 5);
    fs.utimesSync(disk.path("old"), new Date(-86_400_000), new Date(-86_400_000));
    for (const [name, to] of Object.entries({ near: "folder", broken: "no", loop: "loop", under: "old/x" }))
      disk.link(name, to);
    execFileSync("mkfifo", [disk.path("pipe")]);
    const [direct, portable] = both.map((calls) => describeFolder(calls, disk.path()));
    expect(direct.map(({ name }) => name)).toEqual(disk.names());
    // The two round a fraction of a millisecond differently.
    const near = (expected) => ({ asymmetricMatch: (time) => Math.abs(time - expected) < 0.01 });
    const roughly = (stat) => (stat.mode ? { ...stat, changed: near(stat.changed), born: near(stat.born) } : stat);
    expect(portable).toEqual(
      direct.map((entry) => ({ ...entry, own: roughly(entry.own), target: roughly(entry.target) })),
    );
    expect(direct.filter(({ target }) => target === "missing").map(({ name }) => name)).toEqual([
      "broken",
      "loop",
      "under",
    ]);
  });

  it("knows a file again after a rename, and tells it from another", () => {
    for (const [index, access] of both.entries()) {
      const [name, other, moved] = ["stray\udcff", "é", "moved"].map((stem) => stem + index);
      disk.make(name, other);
      const identityOf = (name) => [access.stat(disk.path(name))].map(({ inode, born }) => [inode, born]);
      const before = identityOf(name);
      fs.renameSync(toFsPath(disk.path(name)), disk.path(moved));
      expect(identityOf(moved)).toEqual(before);
      expect(identityOf(other)).not.toEqual(before);
      expect(statOrCause(() => access.stat(disk.path(name)))).toBe("missing");
    }
  });

  it("agrees on an entry and a folder that have gone", () => {
    for (const access of both) {
      disk.make("a");
      const [entry] = describeFolder(access, disk.path(), () => disk.remove("a"));
      expect(entry.own).toBe("missing");
      expect(() => describeFolder(access, disk.path("no"))).toThrowMatching(({ code }) => code === "ENOENT");
    }
  });
});
