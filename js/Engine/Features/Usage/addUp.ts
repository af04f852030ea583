import type { Failure } from "../../../Model/Failure.ts";
import type { LightStat } from "../../Fs/lightStat.ts";
import { type Folder, MAX_FAILURES } from "./Folder.ts";

/**
 * Gives every folder under `top` the total that `du -xs` would, and returns what could not be read. A hard-linked file
 * is added to each folder that has a link to it. It is then subtracted from the nearest common ancestor of that folder
 * and the previous such folder in depth-first order, so every total counts it once.
 */
export function addUp(top: Folder): { unread: Failure[]; unreadCount: number } {
  const unread: Failure[] = [];
  let unreadCount = 0;
  const lastHolders = new Map<LightStat["inode"], Folder>();
  const visited: Folder[] = [];
  top.depth = 0;
  for (let waiting = [top], folder; (folder = waiting.pop());) {
    const { files, stat, subfolders, isLeftOut } = folder;
    visited.push(folder);
    folder.bytes = isLeftOut ? 0 : (stat?.bytesOnDisk ?? 0) + (files?.bytes ?? 0);
    folder.items = (files?.count ?? 0) + (subfolders?.size ?? 0);
    folder.isPartial = !isLeftOut && (!files?.isWhole || files.failureCount > 0);
    unreadCount += files?.failureCount ?? 0;
    if (files?.failures) unread.push(...files.failures.slice(0, MAX_FAILURES - unread.length));
    for (const [inode, bytes] of files?.linked ?? []) {
      const holder = lastHolders.get(inode);
      folder.bytes += bytes;
      if (holder) commonAncestor(holder, folder).bytes -= bytes;
      lastHolders.set(inode, folder);
    }
    for (const subfolder of subfolders?.values() ?? []) {
      subfolder.depth = folder.depth + 1;
      waiting.push(subfolder);
    }
  }
  for (const folder of visited.reverse()) {
    if (folder === top || !folder.parent) continue;
    folder.parent.bytes += folder.bytes;
    folder.parent.items += folder.items;
    folder.parent.isPartial ||= folder.isPartial;
  }
  return { unread, unreadCount };
}

function commonAncestor(one: Folder, other: Folder): Folder {
  while (one !== other && one.parent && other.parent) {
    if (one.depth > other.depth) one = one.parent;
    else other = other.parent;
  }
  return one.depth < other.depth ? one : other;
}
