/** Reads a small folder without a thread of its own, and without a call that blocks. */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { sep } from "node:path";
import { encodeBytes, toFsPath } from "../../../Model/Bytes.ts";
import { errnoOf } from "../../../Model/Failure.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import type { KnownEntry, LocationFacts } from "../protocol.ts";
import { flagsOfMode } from "../Sources/FolderAccess.ts";

/** More would not be read by the time that the page has loaded. */
export const MOST_GLANCED = 400;
/** How many calls are under way at once. On a dead mount each of them holds one of Node's threads for good. */
export const GLANCE_LANES = 12;

export interface Glance {
  location: string;
  volume: string;
  entries: KnownEntry[];
  facts: LocationFacts;
}

/** Gives nothing for a big folder or after any error, since a reader thread knows what to do with those. */
export async function glanceAt(location: string, isWanted: () => boolean): Promise<Glance | undefined> {
  const folder = toFsPath(location);
  try {
    const [names, { dev }, facts] = await Promise.all([namesIn(folder), fs.promises.stat(folder), factsOf(folder)]);
    if (names.length > MOST_GLANCED) return undefined;
    const prefix = encodeBytes(location.endsWith(sep) ? location : location + sep);
    const entries: KnownEntry[] = [];
    const waiting = names.values();
    const lane = async (): Promise<void> => {
      for (const name of waiting) if (isWanted()) entries.push(await describe(Buffer.concat([prefix, name]), name));
    };
    await Promise.all(Array.from({ length: GLANCE_LANES }, lane));
    return isWanted() ? { location, volume: String(dev), entries, facts } : undefined;
  } catch {
    return undefined;
  }
}

/** Stops at one more than `MOST_GLANCED`. */
async function namesIn(folder: fs.PathLike): Promise<Buffer[]> {
  const names: Buffer[] = [];
  const options = { encoding: "buffer" as BufferEncoding, bufferSize: MOST_GLANCED + 1 };
  for await (const { name } of await fs.promises.opendir(folder, options)) {
    if (names.push(Buffer.from(name)) > MOST_GLANCED) break;
  }
  return names;
}

async function describe(path: Buffer, name: Buffer): Promise<KnownEntry> {
  let stats = await fs.promises.lstat(path);
  let flags = flagsOfMode(stats.mode) | Flag.DETAILED;
  if (flags & Flag.LINK) {
    try {
      stats = await fs.promises.stat(path);
      flags |= flagsOfMode(stats.mode);
    } catch (error) {
      if (errnoOf(error) !== "ENOENT") throw error;
      return { name, flags: flags | Flag.BROKEN, size: stats.size, modified: Math.floor(stats.mtimeMs) };
    }
  }
  return { name, flags, size: stats.size, modified: Math.floor(stats.mtimeMs), mode: stats.mode, ownerId: stats.uid };
}

async function factsOf(folder: fs.PathLike): Promise<LocationFacts> {
  const writable = fs.promises.access(folder, fs.promises.constants.W_OK).then(
    () => true,
    () => false,
  );
  const { bavail, blocks, bsize } = await fs.promises.statfs(folder);
  return { isWritable: await writable, ...(blocks ? { freeSpace: bavail * bsize } : {}) };
}
