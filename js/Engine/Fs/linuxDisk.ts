import { Buffer } from "node:buffer";
import fs from "node:fs";
import { decodeRange, encodeBytes } from "../../Model/Bytes.ts";
import { BLOCK_BYTES, type Disk, type Footprint, type Visitor } from "./Disk.ts";
import { AT_FDCWD, DETAIL_WORDS, DIRENT, linuxCalls, STATX_WORDS } from "./linuxCalls.ts";

/** In words of 32 bits. */
const STATX = { links: 4, mode: 7, inode: 8, size: 10, blocks: 12, changed: 24, modified: 28, major: 34, minor: 35 };
/** A folder may be the mount point of a server that does not answer. */
const AT_STATX_DONT_SYNC = 0x4000;
const O_CLOEXEC = 0x80000;
const LONGEST_PATH = 4000;
const SLASH = 0x2f;
const { O_DIRECTORY, O_NOFOLLOW, S_IFMT, S_IFDIR, S_IFREG } = fs.constants;

const longAt = (words: Uint32Array, at: number): number => (words[at + 1] ?? 0) * 2 ** 32 + (words[at] ?? 0);
const timeAt = (words: Uint32Array, at: number): number => longAt(words, at) * 1000 + (words[at + 2] ?? 0) / 1e6;

function footprintIn(words: Uint32Array, from: number): Footprint {
  const inode = longAt(words, from + STATX.inode);
  const type = (words[from + STATX.mode] ?? 0) & S_IFMT;
  return {
    isFolder: type === S_IFDIR,
    bytes: longAt(words, from + STATX.blocks) * BLOCK_BYTES,
    contentBytes: type === S_IFREG ? longAt(words, from + STATX.size) : 0,
    device: (words[from + STATX.major] ?? 0) * 2 ** 20 + (words[from + STATX.minor] ?? 0),
    inode: Number.isSafeInteger(inode) ? inode : `${words[from + STATX.inode + 1]}:${words[from + STATX.inode]}`,
    links: words[from + STATX.links] ?? 0,
    changedMs: timeAt(words, from + STATX.changed),
    modifiedMs: timeAt(words, from + STATX.modified),
  };
}

/** Throws where the C library lacks the calls. Only one folder can be read at a time. */
export function linuxDisk(koffi: typeof import("koffi")): Disk {
  const calls = linuxCalls(koffi);
  const buffer = Buffer.allocUnsafeSlow(32 * 1024);
  const result = new Uint32Array(STATX_WORDS);
  const nameBytes = new Uint8Array(LONGEST_PATH + 256);

  function look(folder: number, name: Uint8Array, flags: number): Footprint {
    calls.look(folder, name, flags, result);
    return footprintIn(result, 0);
  }

  const open = (base: number, path: Buffer): number => calls.open(base, path, O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);

  /** A path that is too long for one call is walked in stretches. */
  function reach<T>(path: Buffer, use: (base: number, rest: Buffer) => T, base = AT_FDCWD): T {
    if (path.length <= LONGEST_PATH) return use(base, path);
    const cut = path.lastIndexOf(SLASH, LONGEST_PATH);
    const next = open(base, path.fill(0, cut, cut + 1));
    try {
      return reach(path.subarray(cut + 1), use, next);
    } finally {
      calls.close(next);
    }
  }

  return {
    footprintOf: (path) => reach(encodeBytes(`${path}\0`), (base, rest) => look(base, rest, AT_STATX_DONT_SYNC)),

    *read(folder, visitor, sighting) {
      if (sighting) {
        let seen = 0;
        const nextDetails = (): Footprint => footprintIn(sighting.details, DETAIL_WORDS * seen++);
        return visitRecords(sighting.records, sighting.records.length, visitor, nextDetails);
      }
      const fd = reach(encodeBytes(`${folder}\0`), open);
      try {
        for (let filled: number; (filled = calls.readEntries(fd, buffer)) > 0;) {
          visitRecords(buffer, filled, visitor, () => look(fd, nameBytes, 0));
          yield;
        }
      } finally {
        calls.close(fd);
      }
    },
  };

  /** `describe` is called once for each record that is not marked as a folder, with its name in `nameBytes`. */
  function visitRecords(records: Buffer, filled: number, visitor: Visitor, describe: () => Footprint): void {
    for (let at = 0; at < filled; at += records.readUInt16LE(at + DIRENT.length)) {
      const start = at + DIRENT.name;
      let length = 0;
      while ((nameBytes[length] = records[start + length] ?? 0)) length++;
      const name = decodeRange(records, start, start + length);
      const isDots = name === "." || name === "..";
      try {
        const footprint = records[at + DIRENT.type] === DIRENT.folder ? undefined : describe();
        if (footprint && !footprint.isFolder) visitor.file(name, footprint);
        else if (!isDots) visitor.folder(name);
      } catch (error) {
        if (!isDots) visitor.failed(name, error);
      }
    }
  }
}
