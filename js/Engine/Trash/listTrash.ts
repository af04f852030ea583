import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { decodeBytes, toFsPath } from "../../Model/Bytes.ts";
import { errnoOf, toFailure, type Failure } from "../../Model/Failure.ts";
import { homeTrash, isGenuine, mountPoints, volumeTrashes, type Trash } from "./locations.ts";
import { parseRecord, readRecordText } from "./record.ts";

export interface TrashItem {
  /** Inside the trash's files/. */
  path: string;
  /** Where a restore puts it. Without a usable record that is the home folder, or the top of its volume. */
  originalPath: string;
  deletedAt: number;
  /** False where the record is missing or damaged, so that `originalPath` is not where the item came from. */
  isOriginKnown: boolean;
}

export interface TrashListing {
  items: TrashItem[];
  /** The files/ folders to watch. */
  folders: string[];
  unreadable: Failure[];
}

/** Lists the trash of every mounted volume. macOS and Windows keep theirs private, so there the list is empty. */
export function listTrash(): TrashListing {
  const listing: TrashListing = { items: [], folders: [], unreadable: [] };
  if (process.platform === "darwin" || process.platform === "win32") return listing;
  const seen = new Set<string>();
  const attempt = (place: string, read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (errnoOf(error) !== "ENOENT") listing.unreadable.push(toFailure(error, place));
    }
  };
  const add = (trash: Trash): void => {
    const folder = path.join(trash.root, "files");
    attempt(folder, () => {
      // A bind mount shows one trash under two paths.
      const { dev, ino } = fs.statSync(toFsPath(folder), { bigint: true });
      if (seen.has(`${dev}:${ino}`)) return;
      seen.add(`${dev}:${ino}`);
      const names = fs.readdirSync(toFsPath(folder), "buffer");
      listing.folders.push(folder);
      for (const name of names) {
        const item = path.join(folder, decodeBytes(name));
        attempt(item, () => listing.items.push(describeItem(trash, item, readRecordText(item))));
      }
    });
  };
  add(homeTrash());
  for (const mount of mountPoints())
    if (mount.canHoldTrash) attempt(mount.path, () => volumeTrashes(mount.path).filter(isGenuine).forEach(add));
  return listing;
}

export function describeItem(trash: Trash, item: string, record: string | undefined): TrashItem {
  const { originalPath, deletedAt } = parseRecord(trash, record ?? "");
  return {
    path: item,
    originalPath: originalPath ?? path.join(trash.isHome ? os.homedir() : trash.top, path.basename(item)),
    deletedAt: deletedAt ?? fs.lstatSync(toFsPath(item)).ctimeMs,
    isOriginKnown: originalPath !== undefined,
  };
}
