/** Changing permissions, and taking that back. */
import path from "node:path";
import { FailureError, toFailure } from "../../../Model/Failure.ts";
import { withBits, type ModeBits } from "../../../Model/Permissions.ts";
import { fingerprintOf } from "../Copy/fingerprint.ts";
import type { Job } from "../Job/Job.ts";
import type { StepOf } from "../Journal/records.ts";
import { permissionsOf, statOf, type Stats } from "../../Fs/files.ts";
import { obstacleToMode } from "../../Fs/modes.ts";
import { volumeOf } from "../../Fs/volume.ts";
import { CONFIRM_OR_SKIP } from "../protocol.ts";
import { eachChosen } from "./chosen.ts";
import { inWaves } from "./waves.ts";

/** An item that has the mode already needs no step, which is also how an interrupted job is finished. */
export async function changeModes(job: Job, sources: string[], bits: ModeBits): Promise<void> {
  job.progress.expect(sources.length);
  // What is inside a folder goes first, as the folder's new mode may bar the way to it.
  const innerFirst = sources.toSorted((a, b) => b.length - a.length);
  for (const wave of inWaves(innerFirst, (source) => [source]))
    await eachChosen(
      job,
      wave.map((source) => ({ source })),
      ({ source }) => job.attempt(source, () => changeMode(job, source, bits)),
    );
}

export async function takeBackMode(job: Job, step: StepOf<"set-mode">): Promise<void> {
  await job.attempt(step.path, async () => {
    const stats = statOf(step.path);
    requireChangeable(step.path, stats);
    if (hasChangedSince(step, stats)) {
      const choice = await job.ask({ kind: "changed", path: step.path, change: "mode", choices: CONFIRM_OR_SKIP });
      if (choice !== "confirm") return void job.notDone.push({ path: step.path });
    }
    await performMode(job, step.path, stats, step.before, step);
  });
}

async function changeMode(job: Job, item: string, bits: ModeBits): Promise<string> {
  job.progress.show(item);
  const stats = statOf(item);
  const after = withBits(permissionsOf(stats), bits);
  if (after !== permissionsOf(stats) || stats.isSymbolicLink()) {
    requireChangeable(item, stats);
    await performMode(job, item, stats, after).catch((error: unknown) => {
      // FAT and similar file systems have no modes, and report that to the owner as "not permitted".
      const { code, path: culprit } = toFailure(error, item);
      const lacksModes = code === "denied" && culprit === item && !volumeOf(path.dirname(item)).isPosix;
      throw lacksModes ? new FailureError("no-modes", item) : error;
    });
  }
  job.progress.endFile();
  return item;
}

async function performMode(
  job: Job,
  target: string,
  stats: Stats,
  after: number,
  undone?: StepOf<"set-mode">,
): Promise<void> {
  const item = undone && !undone.item ? undefined : { inode: String(stats.ino), fingerprint: fingerprintOf(stats) };
  // Flushing opens the item, and a FIFO or a device must not be opened.
  if (stats.isFile() || stats.isDirectory()) job.batch.touched.add(target);
  await job.perform({ kind: "set-mode", path: target, before: permissionsOf(stats), after, item, undoes: undone?.id });
}

function requireChangeable(item: string, stats: Stats): void {
  const obstacle = obstacleToMode(stats);
  if (obstacle) throw new FailureError(obstacle, item);
}

/** An edit keeps the inode, and a move to another drive and back keeps the fingerprint. Another file has neither. */
function hasChangedSince({ item, before, after }: StepOf<"set-mode">, stats: Stats): boolean {
  if (!item) return false;
  const isAnother = item.inode !== String(stats.ino) && item.fingerprint !== fingerprintOf(stats);
  return isAnother || ![before, after].includes(permissionsOf(stats));
}
