/**
 * getdents64 and statx, called directly. Node's own calls make objects for each entry and take twice as long. statx can
 * also be told not to ask a mounted server, so that a dead mount does not stall the folder that it sits in.
 */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import { Flag } from "../../Model/Listing/EntryTable.ts";
import type { Disk, EntrySink, OpenFolder, StatMode } from "./disk.ts";
import { withOpenFile } from "./files.ts";
import { fromStatx, type LightStat, STATX } from "./lightStat.ts";
import { AT_FDCWD, AT_SYMLINK_NOFOLLOW, cString, native } from "./native.ts";

/** Where a record of getdents64 has its length, type and name. */
const RECORD = { length: 16, type: 18, name: 19 };
const TYPE = { unknown: 0, folder: 4, file: 8, link: 10 };
const AT_NO_AUTOMOUNT = 0x800;
const AT_STATX_DONT_SYNC = 0x4000;
const STATX_FLAGS: Record<StatMode, number> = {
  own: AT_NO_AUTOMOUNT | AT_SYMLINK_NOFOLLOW,
  cached: AT_NO_AUTOMOUNT | AT_SYMLINK_NOFOLLOW | AT_STATX_DONT_SYNC,
  "through-link": AT_NO_AUTOMOUNT,
};
/** In UTF-16 units. Each takes up to three bytes, and a path may have 4,096. */
const LONGEST_PATH = 1300;
const DOT = 0x2e;

/** A folder that another thread has read: the records of getdents64, and the statx result of each non-folder. */
export interface FolderSnapshot {
  records: Uint8Array;
  stats: Uint32Array;
}

const records = Buffer.allocUnsafeSlow(256 * 1024);
/** A batch of this size keeps the pauses between batches frequent. */
const batch = records.subarray(0, 64 * 1024);
const result = new Uint32Array(STATX.words);
const nameBytes = new Uint8Array(4096);

export function linuxDisk(): Disk | undefined {
  const { getdents, statx } = native();
  if (!getdents || !statx) return undefined;
  return {
    stat: (path, mode = "own") => withShortPath(path, (short) => statAt(AT_FDCWD, cString(short), mode)),
    open(folder, followsLink = true) {
      const descriptor = openFolder(folder, followsLink);
      return {
        read(sink) {
          const filled = getdents(descriptor, batch, batch.length);
          giveRecords(batch, filled, sink);
          return filled > 0;
        },
        stat: (name, start, end, mode) => statAt(descriptor, terminated(name, start, end), mode),
        close: () => fs.closeSync(descriptor),
      };
    },
  };
}

/** Undefined for a huge folder. Throws if any part of it cannot be read. */
export function takeSnapshot(folder: string, withStats: boolean): FolderSnapshot | undefined {
  const { getdents } = native();
  if (!getdents) return undefined;
  const descriptor = openFolder(folder, false);
  try {
    let filled = 0;
    for (let count = 1; count > 0; filled += count) {
      // With less room, getdents64 may refuse a long name.
      if (records.length - filled < 2048) return undefined;
      count = getdents(descriptor, records.subarray(filled), records.length - filled);
    }
    const words: number[] = [];
    if (withStats)
      giveRecords(records, filled, (bytes, start, end, flags) => {
        if (flags === Flag.FOLDER) return;
        statAt(descriptor, terminated(bytes, start, end), "own");
        for (let at = 0; at < STATX.usedWords; at++) words.push(result[at] ?? 0);
      });
    return { records: new Uint8Array(records.subarray(0, filled)), stats: new Uint32Array(words) };
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Its `stat` must be called once for each entry that is not given as a folder, in their order. */
export function openSnapshot(snapshot: FolderSnapshot): OpenFolder {
  let statCount = 0;
  return {
    read(sink) {
      giveRecords(Buffer.from(snapshot.records.buffer), snapshot.records.length, sink);
      return false;
    },
    stat: () => fromStatx(snapshot.stats, STATX.usedWords * statCount++),
    close: () => undefined,
  };
}

/** Node opens it, because Node closes its own descriptors when a thread is ended. */
function openFolder(folder: string, followsLink: boolean): number {
  const flags = fs.constants.O_DIRECTORY | (followsLink ? 0 : fs.constants.O_NOFOLLOW);
  return withShortPath(folder, (short) => fs.openSync(toFsPath(short), flags));
}

/** A path that is too long for one call is resolved piece by piece, through descriptors. */
function withShortPath<Result>(path: string, use: (short: string) => Result): Result {
  if (path.length <= LONGEST_PATH) return use(path);
  const cut = path.lastIndexOf("/", LONGEST_PATH);
  if (cut < LONGEST_PATH / 2) return use(path);
  return withOpenFile(path.slice(0, cut), fs.constants.O_DIRECTORY, (descriptor) =>
    withShortPath(`/proc/self/fd/${descriptor}${path.slice(cut)}`, use),
  );
}

function statAt(folder: number, name: Uint8Array | string, mode: StatMode): LightStat {
  native().statx?.(folder, name, STATX_FLAGS[mode], STATX.wanted, result);
  return fromStatx(result);
}

function terminated(bytes: Uint8Array, start: number, end: number): Uint8Array {
  for (let at = start; at < end; at++) nameBytes[at - start] = bytes[at] ?? 0;
  nameBytes[end - start] = 0;
  return nameBytes;
}

function giveRecords(bytes: Uint8Array, filled: number, sink: EntrySink): void {
  for (let at = 0, next; at < filled; at = next) {
    next = at + ((bytes[at + RECORD.length] ?? 0) | ((bytes[at + RECORD.length + 1] ?? 0) << 8));
    const start = at + RECORD.name;
    // Records are padded to eight bytes, so the name ends within the last eight.
    let end = Math.max(start, next - 8);
    while (bytes[end]) end++;
    const isDots = end - start <= 2 && bytes[start] === DOT && bytes[end - 1] === DOT;
    if (!isDots) sink(bytes, start, end, flagsOfType(bytes[at + RECORD.type]));
  }
}

function flagsOfType(type: number | undefined): number {
  if (type === TYPE.file) return 0;
  return type === TYPE.folder ? Flag.FOLDER : type === TYPE.link || type === TYPE.unknown ? Flag.LINK : Flag.SPECIAL;
}
