import { FailureError, toFailure } from "../../../Model/Failure.ts";
import { outermost } from "../../Jobs/Plans/chosen.ts";
import { childOf, hasErrno, namesIn, statOf, type Stats } from "../../Fs/files.ts";
import type { Tally } from "./protocol.ts";

const MOST_FAILURES = 20;
const BLOCK_BYTES = 512;

/** Adds up items and all that is in them. It opens only folders, follows no link and enters no other drive. */
export function measure(items: string[], onProgress: (tally: Tally) => void): Tally {
  const tally: Tally = { files: 0, folders: 0, hardLinks: 0, bytes: 0, bytesOnDisk: 0, unread: 0, failures: [] };
  const seen = new Set<string>();
  const waiting: { folder: string; device: bigint }[] = [];

  const leaveOut = (item: string, error: unknown): void => {
    if (tally.unread++ < MOST_FAILURES) tally.failures.push(toFailure(error, item));
  };
  const isRepeat = ({ nlink, dev, ino }: Stats): boolean =>
    nlink > 1n && ino !== 0n && seen.size === seen.add(`${dev}:${ino}`).size;
  const add = (item: string, device?: bigint): void => {
    try {
      const stats = statOf(item);
      if (stats.isDirectory()) {
        // A single folder is not part of its own content.
        if (device !== undefined || items.length > 1) tally.folders++;
        if (device !== undefined && stats.dev !== device) throw new FailureError("mount-point", item);
        waiting.push({ folder: item, device: stats.dev });
      } else if (isRepeat(stats)) {
        return void tally.hardLinks++;
      } else {
        tally.files++;
        tally.bytes += Number(stats.size);
      }
      tally.bytesOnDisk += Number(stats.blocks) * BLOCK_BYTES;
    } catch (error) {
      // What has left a folder since it was listed is no longer part of it.
      if (device === undefined || !hasErrno(error, "ENOENT")) leaveOut(item, error);
    } finally {
      onProgress(tally);
    }
  };

  // Search results may hold a folder and what is in it.
  for (const item of outermost(items)) add(item);
  for (let next; (next = waiting.pop());) {
    try {
      for (const name of namesIn(next.folder)) add(childOf(next.folder, name), next.device);
    } catch (error) {
      leaveOut(next.folder, error);
    }
  }
  return tally;
}
