/** The calls that listings are made of, through Node. Linux has faster ones in linuxAccess.ts. */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { join } from "node:path";
import { decodeBytes, toFsPath } from "../../../Model/Bytes.ts";
import { errnoOf } from "../../../Model/Failure.ts";
import { type EntryTable, Flag } from "../../../Model/Listing/EntryTable.ts";
import type { EntrySink } from "../../Listing/Source.ts";

/** `mode` is zero where the call failed, and then `isMissing` says whether there is no such entry. */
export interface Status {
  mode: number;
  ownerId: number;
  size: number;
  modified: number;
  isMissing: boolean;
}

/** `identity` is empty where the call failed. An inode's number is used again, so the time of birth goes with it. */
export interface Examined extends Status {
  identity: string;
}

export interface OpenFolder {
  /** The result is only good until the next call. */
  status(table: EntryTable, id: number, followLink: boolean): Status;
  close(): void;
}

export interface FolderAccess {
  /**
   * An entry whose kind the file system does not tell is given as a link, so that it is looked at. Without a promise
   * the folder has been read already.
   */
  scan(folder: string, sink: EntrySink, pause: () => Promise<void> | undefined): Promise<void> | undefined;
  open(folder: string): OpenFolder;
  /** Does not follow a link. */
  examine(path: string): Examined;
}

const { S_IFMT, S_IFDIR, S_IFREG, S_IFLNK } = fs.promises.constants;

export function flagsOfMode(mode: number): number {
  const type = mode & S_IFMT;
  return type === S_IFREG ? 0 : type === S_IFDIR ? Flag.FOLDER : type === S_IFLNK ? Flag.LINK : Flag.SPECIAL;
}

export function statusOfPath(path: string, followLink: boolean): Examined {
  try {
    const { mode, uid, size, mtimeMs, ino, birthtimeMs } = (followLink ? fs.statSync : fs.lstatSync)(toFsPath(path));
    const identity = `${ino}/${birthtimeMs}`;
    return { mode, ownerId: uid, size, modified: Math.floor(mtimeMs), isMissing: false, identity };
  } catch (error) {
    const isMissing = ["ENOENT", "ENOTDIR", "ELOOP"].includes(errnoOf(error) ?? "");
    return { mode: 0, ownerId: 0, size: 0, modified: 0, isMissing, identity: "" };
  }
}

export const portableAccess: FolderAccess = {
  async scan(folder, sink, pause) {
    const dir = fs.opendirSync(toFsPath(folder), { encoding: "buffer" as BufferEncoding, bufferSize: 1024 });
    try {
      for (let count = 1, entry = dir.readSync(); entry; count++, entry = dir.readSync()) {
        const name = Buffer.from(entry.name);
        sink(name, 0, name.length, entry.isFile() ? 0 : entry.isDirectory() ? Flag.FOLDER : Flag.LINK);
        if (count % 1024 === 0) await pause();
      }
      await pause();
    } finally {
      dir.closeSync();
    }
  },

  open: (folder) => ({
    status: (table, id, followLink) => statusOfPath(join(folder, table.name(id)), followLink),
    close: () => undefined,
  }),

  examine: (path) => statusOfPath(path, false),
};

export function linkTarget(path: string): string | undefined {
  try {
    return decodeBytes(fs.readlinkSync(toFsPath(path), "buffer"));
  } catch {
    // It is no link, or has just gone; the caller's next look at it says which.
    return undefined;
  }
}
