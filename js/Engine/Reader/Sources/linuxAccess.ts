/**
 * getdents64 and statx, called directly. They fill our own buffers, where Node makes objects for each entry, and
 * statx can be told not to ask a mounted server, so that a dead mount does not stall the folder it sits in.
 */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { constants } from "node:os";
import { toFsPath } from "../../../Model/Bytes.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { DIRENT, linuxCalls } from "../../System/linuxCalls.ts";
import type { FolderAccess, Status } from "./FolderAccess.ts";
import type { EntrySink } from "./Source.ts";

const DT = { unknown: 0, folder: DIRENT.folder, file: 8, link: 10 };
const STATX = { ownerId: 20, mode: 28, size: 40, modifiedSeconds: 112, modifiedNanoseconds: 120 };
const WANT_TYPE_MODE_UID_MTIME_SIZE = 0x24b;
const AT_SYMLINK_NOFOLLOW = 0x100;
const AT_NO_AUTOMOUNT = 0x800;
const AT_STATX_DONT_SYNC = 0x4000;
const DOT = 0x2e;

type Koffi = typeof import("koffi");

function openFolder(folder: string): number {
  return fs.openSync(toFsPath(folder), fs.constants.O_RDONLY | fs.constants.O_DIRECTORY);
}

function flagsOfType(type: number | undefined): number {
  if (type === DT.file) return 0;
  return type === DT.folder ? Flag.FOLDER : type === DT.link || type === DT.unknown ? Flag.LINK : Flag.SPECIAL;
}

/** Small and not async, so that it is compiled early in a walk over many small folders. */
function giveRecords(records: Buffer, filled: number, sink: EntrySink): void {
  for (let at = 0, next; at < filled; at = next) {
    next = at + ((records[at + DIRENT.length] ?? 0) | ((records[at + DIRENT.length + 1] ?? 0) << 8));
    const start = at + DIRENT.name;
    // Records are padded to eight bytes, so the name ends within the last eight.
    let end = Math.max(start, next - 8);
    while (records[end]) end++;
    const isDots = end - start <= 2 && records[start] === DOT && records[end - 1] === DOT;
    if (!isDots) sink(records, start, end, flagsOfType(records[at + DIRENT.type]));
  }
}

/** Subfolders may be mount points, so they are described from the cache. Throws where the C library lacks the calls. */
export function linuxAccess(koffi: Koffi): FolderAccess {
  const { readEntries, statx } = linuxCalls(koffi);
  const records = Buffer.allocUnsafeSlow(64 * 1024);
  const result = Buffer.allocUnsafeSlow(256);
  const status: Status = { mode: 0, ownerId: 0, size: 0, modified: 0, isMissing: false };
  const missing: number[] = [constants.errno.ENOENT, constants.errno.ENOTDIR, constants.errno.ELOOP];

  return {
    async scan(folder, sink, pause) {
      const fd = openFolder(folder);
      try {
        for (let filled: number; (filled = readEntries(fd, records)) > 0;) {
          giveRecords(records, filled, sink);
          await pause();
        }
      } finally {
        fs.closeSync(fd);
      }
    },

    open(folder) {
      const fd = openFolder(folder);
      return {
        status(table, id, followLink) {
          const name = table.bytesOf(id).subarray(table.keyStart(id));
          const sync = table.flags(id) & Flag.FOLDER ? AT_STATX_DONT_SYNC : 0;
          const flags = AT_NO_AUTOMOUNT | sync | (followLink ? 0 : AT_SYMLINK_NOFOLLOW);
          const hasFailed = statx(fd, name, flags, WANT_TYPE_MODE_UID_MTIME_SIZE, result) !== 0;
          status.isMissing = hasFailed && missing.includes(koffi.errno());
          if (hasFailed) result.fill(0);
          status.mode = result.readUInt16LE(STATX.mode);
          status.ownerId = result.readUInt32LE(STATX.ownerId);
          status.size = readInt64(result, STATX.size);
          const milliseconds = Math.floor(result.readUInt32LE(STATX.modifiedNanoseconds) / 1e6);
          status.modified = readInt64(result, STATX.modifiedSeconds) * 1000 + milliseconds;
          return status;
        },
        close: () => fs.closeSync(fd),
      };
    },
  };
}

function readInt64(buffer: Buffer, at: number): number {
  return buffer.readInt32LE(at + 4) * 2 ** 32 + buffer.readUInt32LE(at);
}
