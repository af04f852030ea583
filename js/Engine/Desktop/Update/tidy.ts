import { join } from "node:path";
import { bestEffort } from "../../../Model/Failure.ts";
import { type Installation, placeOf } from "../../../Model/Installation.ts";
import { namesIn } from "../../Fs/disk.ts";
import { lookUp } from "../../Fs/files.ts";
import { removeOwn } from "../../Fs/Remover.ts";
import { carryOver, dismantle } from "./inventory.ts";
import { isOnTrial } from "./marks.ts";

/** Removes all but the backup and a download that may still be of use. Locked files are left for the next time. */
export function tidy(installation: Installation): void {
  const { work } = installation;
  if (!lookUp(work) || isOnTrial(installation)) return;
  const hasArrived = lookUp(placeOf(installation, "arrived")) !== undefined;
  if (hasArrived) carryOver(placeOf(installation, "previous"), installation);
  for (const name of namesIn(work)) {
    const isScratch = /^(runner|unpacked-\w+|arrived|returned)$/.test(name) || (hasArrived && isDownload(name));
    if (isScratch) bestEffort(() => removeOwn(join(work, name)));
    // These have been, or may have been, the live version.
    else if (/^(next|retired-\d+)$/.test(name)) bestEffort(() => dismantle(join(work, name), installation));
  }
}

export function isDownload(name: string): boolean {
  return /^download-[\da-f]{64}$/.test(name);
}
