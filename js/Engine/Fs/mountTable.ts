/** The mount table as a job sees it: read once, and again only after something was mounted or unmounted. */
import fs from "node:fs";
import type { Mount } from "../../Model/Places/volumes.ts";
import { bestEffort } from "./files.ts";
import { native } from "./native.ts";
import { MOUNT_INFO, readMounts } from "./mounts.ts";

const POLLPRI = 2;

const descriptor = native.poll && bestEffort(() => fs.openSync(MOUNT_INFO, "r"));
/** A struct pollfd: the descriptor, then the wanted and the returned events in 16 bits each. */
const request = descriptor === undefined ? undefined : new Uint8Array(Int32Array.of(descriptor, POLLPRI).buffer);

let table: readonly Mount[] | undefined;

/** Whether the kernel reports changes, so that asking for the table costs next to nothing. */
export const isTableWatched = request !== undefined;

/** Gives the same array, with the same objects in it, until the mounts change. */
export function mountTable(): readonly Mount[] {
  if (request && bestEffort(() => native.poll?.(request, 1, 0)) !== 0) table = undefined;
  if (table && request) return table;
  const now = readMounts();
  if (!table || JSON.stringify(now) !== JSON.stringify(table)) table = now;
  return table;
}
