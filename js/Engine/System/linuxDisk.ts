/** getdents64 and statx, called directly: Node's own calls take more than twice as long as du. */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { getSystemErrorName } from "node:util";
import { decodeRange, encodeBytes } from "../../Model/Bytes.ts";
import { BLOCK_BYTES, type Disk, type Footprint, type Visitor } from "./Disk.ts";

const DIRENT = { length: 16, type: 18, name: 19 };
const DT_DIR = 4;
/** In words of 32 bits. */
const STATX = { links: 4, mode: 7, inode: 8, size: 10, blocks: 12, changed: 24, modified: 28, major: 34, minor: 35 };
const WANT_TYPE_LINKS_TIMES_INODE_SIZES = 0x7c5;
const AT_FDCWD = -100;
const NO_FOLLOW_NO_AUTOMOUNT = 0x900;
/** A folder may be the mount point of a server that does not answer. */
const AT_STATX_DONT_SYNC = 0x4000;
const O_CLOEXEC = 0x80000;
const LONGEST_PATH = 4000;
const SLASH = 0x2f;
const { O_DIRECTORY, O_NOFOLLOW, S_IFMT, S_IFDIR, S_IFREG } = fs.constants;

/** Throws where the C library lacks the calls. Only one folder can be read at a time. */
export function linuxDisk(koffi: typeof import("koffi")): Disk {
  const libc = koffi.load("libc.so.6");
  const getdents = libc.func("long getdents64(int, void *, size_t)");
  const statx = libc.func("int statx(int, void *, int, unsigned int, void *)");
  const openat = libc.func("int openat(int, void *, int)");
  const close = libc.func("int close(int)");
  const records = Buffer.allocUnsafeSlow(32 * 1024);
  const result = new Uint32Array(64);
  const nameBytes = new Uint8Array(LONGEST_PATH + 256);
  const word = (at: number): number => result[at] ?? 0;
  const long = (at: number): number => word(at + 1) * 2 ** 32 + word(at);
  const time = (at: number): number => long(at) * 1000 + word(at + 2) / 1e6;

  function checked(outcome: unknown): number {
    if ((outcome as number) >= 0) return outcome as number;
    const code = getSystemErrorName(-koffi.errno());
    throw Object.assign(new Error(code), { code });
  }

  function look(folder: number, name: Uint8Array, flags: number): Footprint {
    checked(statx(folder, name, NO_FOLLOW_NO_AUTOMOUNT | flags, WANT_TYPE_LINKS_TIMES_INODE_SIZES, result));
    const inode = long(STATX.inode);
    return {
      isFolder: (word(STATX.mode) & S_IFMT) === S_IFDIR,
      bytes: long(STATX.blocks) * BLOCK_BYTES,
      contentBytes: (word(STATX.mode) & S_IFMT) === S_IFREG ? long(STATX.size) : 0,
      device: word(STATX.major) * 2 ** 20 + word(STATX.minor),
      inode: Number.isSafeInteger(inode) ? inode : `${word(STATX.inode + 1)}:${word(STATX.inode)}`,
      links: word(STATX.links),
      changedMs: time(STATX.changed),
      modifiedMs: time(STATX.modified),
    };
  }

  const open = (base: number, path: Buffer): number =>
    checked(openat(base, path, O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));

  /** A path that is too long for one call is walked in stretches. */
  function reach<T>(path: Buffer, use: (base: number, rest: Buffer) => T, base = AT_FDCWD): T {
    if (path.length <= LONGEST_PATH) return use(base, path);
    const cut = path.lastIndexOf(SLASH, LONGEST_PATH);
    const next = open(base, path.fill(0, cut, cut + 1));
    try {
      return reach(path.subarray(cut + 1), use, next);
    } finally {
      close(next);
    }
  }

  return {
    footprintOf: (path) => reach(encodeBytes(`${path}\0`), (base, rest) => look(base, rest, AT_STATX_DONT_SYNC)),

    *read(folder, visitor) {
      const fd = reach(encodeBytes(`${folder}\0`), open);
      try {
        for (let filled: number; (filled = checked(getdents(fd, records, records.length))) > 0;) {
          visitRecords(fd, filled, visitor);
          yield;
        }
      } finally {
        close(fd);
      }
    },
  };

  function visitRecords(fd: number, filled: number, visitor: Visitor): void {
    for (let at = 0; at < filled; at += records.readUInt16LE(at + DIRENT.length)) {
      const start = at + DIRENT.name;
      let length = 0;
      while ((nameBytes[length] = records[start + length] ?? 0)) length++;
      const name = decodeRange(records, start, start + length);
      if (name === "." || name === "..") continue;
      try {
        const footprint = records[at + DIRENT.type] === DT_DIR ? undefined : look(fd, nameBytes, 0);
        if (!footprint || footprint.isFolder) visitor.folder(name);
        else visitor.file(name, footprint);
      } catch (error) {
        visitor.failed(name, error);
      }
    }
  }
}
