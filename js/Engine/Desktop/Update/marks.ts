/** The marker file of a swap. It holds the id of the swapping process, and the new version. */
import fs from "node:fs";
import { bestEffort } from "../../../Model/Failure.ts";
import { type Installation, placeOf } from "../../../Model/Installation.ts";
import { lookUp, tolerating } from "../../Fs/files.ts";
import { flushPath } from "../../Fs/flush.ts";
import type { SwapOutcome } from "./protocol.ts";

export function isOnTrial(installation: Installation): boolean {
  return lookUp(placeOf(installation, "trial")) !== undefined;
}

export function beginTrial(installation: Installation, version: string): void {
  const mark = placeOf(installation, "trial");
  fs.writeFileSync(mark, `${process.pid} ${version}\n`, { flag: "wx" });
  flushPath(mark);
  flushPath(installation.work);
}

/** Records the swap's outcome with one atomic rename. Returns false if no trial was open. */
export function endTrial(installation: Installation, how: SwapOutcome["kind"]): boolean {
  const rename = (): void => fs.renameSync(placeOf(installation, "trial"), placeOf(installation, how));
  const wasOpen = tolerating(["ENOENT"], rename);
  flushPath(installation.work);
  return wasOpen;
}

function versionIn(mark: string): string | undefined {
  return bestEffort(() => fs.readFileSync(mark, "utf8").trim().split(" ")[1]);
}

/** Called by a version that has started. If it is the one on trial, the trial has passed. */
export function reportIn(installation: Installation, running: string): SwapOutcome | undefined {
  if (versionIn(placeOf(installation, "trial")) === running) endTrial(installation, "arrived");
  for (const kind of ["arrived", "returned"] as const) {
    const version = versionIn(placeOf(installation, kind));
    if (version) return { kind, version };
  }
  return undefined;
}
