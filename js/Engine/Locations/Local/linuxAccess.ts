/**
 * getdents64 and statx, called directly. They fill our own buffers, where Node makes objects for each entry, and
 * statx can be told not to ask a mounted server, so that a dead mount does not stall the folder it sits in.
 */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { constants } from "node:os";
import { encodeBytes, hasStrayBytes, toFsPath } from "../../../Model/Bytes.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { AT_FDCWD, DIRENT, linuxCalls } from "../../Fs/linuxCalls.ts";
import type { FolderAccess, Status } from "./FolderAccess.ts";
import type { EntrySink } from "../../Listing/Source.ts";

const DT = { unknown: 0, folder: DIRENT.folder, file: 8, link: 10 };
const STATX = {
  ownerId: 20,
  mode: 28,
  inode: 32,
  size: 40,
  bornSeconds: 80,
  bornNanoseconds: 88,
  modifiedSeconds: 112,
  modifiedNanoseconds: 120,
};
const WANT_TYPE_MODE_UID_MTIME_SIZE = 0x24b;
const WANT_INODE_BIRTH = 0x900;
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
export function giveRecords(records: Buffer, filled: number, sink: EntrySink): void {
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
  const fields = new DataView(result.buffer);
  const status: Status = { mode: 0, ownerId: 0, size: 0, modified: 0, isMissing: false };
  const missing: number[] = [constants.errno.ENOENT, constants.errno.ENOTDIR, constants.errno.ELOOP];

  const wordAt = (at: number): number => fields.getUint32(at, true);
  const longAt = (at: number): number => fields.getInt32(at + 4, true) * 2 ** 32 + wordAt(at);

  function look(base: number, name: Uint8Array | string, flags: number, alsoWanted = 0): Status {
    const hasFailed =
      statx(base, name, AT_NO_AUTOMOUNT | flags, WANT_TYPE_MODE_UID_MTIME_SIZE | alsoWanted, result) !== 0;
    status.isMissing = hasFailed && missing.includes(koffi.errno());
    if (hasFailed) result.fill(0);
    status.mode = fields.getUint16(STATX.mode, true);
    status.ownerId = wordAt(STATX.ownerId);
    status.size = longAt(STATX.size);
    status.modified = longAt(STATX.modifiedSeconds) * 1000 + Math.floor(wordAt(STATX.modifiedNanoseconds) / 1e6);
    return status;
  }

  /** Reads to the end or to the next pause, which it returns. */
  function readOn(fd: number, sink: EntrySink, pause: () => Promise<void> | undefined): Promise<void> | undefined {
    for (let filled: number; (filled = readEntries(fd, records)) > 0;) {
      giveRecords(records, filled, sink);
      const paused = pause();
      if (paused) return paused;
    }
    return undefined;
  }

  return {
    scan(folder, sink, pause) {
      const fd = openFolder(folder);
      let paused: Promise<void> | undefined;
      try {
        paused = readOn(fd, sink, pause);
      } finally {
        if (!paused) fs.closeSync(fd);
      }
      return paused && finish(paused, () => readOn(fd, sink, pause)).finally(() => fs.closeSync(fd));
    },

    open(folder) {
      const fd = openFolder(folder);
      return {
        status(table, id, followLink) {
          const name = table.bytesOf(id).subarray(table.keyStart(id));
          const sync = table.flags(id) & Flag.FOLDER ? AT_STATX_DONT_SYNC : 0;
          return look(fd, name, sync | (followLink ? 0 : AT_SYMLINK_NOFOLLOW));
        },
        close: () => fs.closeSync(fd),
      };
    },

    examine(path) {
      const name = hasStrayBytes(path) ? encodeBytes(`${path}\0`) : path;
      const { mode, ownerId, size, modified, isMissing } = look(AT_FDCWD, name, AT_SYMLINK_NOFOLLOW, WANT_INODE_BIRTH);
      const birth = `${wordAt(STATX.bornSeconds)}.${wordAt(STATX.bornNanoseconds)}`;
      const identity = mode ? `${wordAt(STATX.inode + 4)}:${wordAt(STATX.inode)}/${birth}` : "";
      return { mode, ownerId, size, modified, isMissing, identity };
    },
  };
}

async function finish(first: Promise<void>, readOn: () => Promise<void> | undefined): Promise<void> {
  for (let paused: Promise<void> | undefined = first; paused; paused = readOn()) await paused;
}
