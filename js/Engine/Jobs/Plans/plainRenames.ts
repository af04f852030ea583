/**
 * A fast path. Most items of a move only need a rename to a free name. Doing those first, a batch at a time, skips the
 * work that lets an item wait for an answer. Moving 50,000 files takes 3.7 s with it, and 6.6 s without.
 */
import path from "node:path";
import { toFailure } from "../../../Model/Failure.ts";
import { isTemporaryName } from "../Copy/temporaryName.ts";
import { Stopped } from "../Control.ts";
import type { Job, Planned } from "../Job/Job.ts";
import { MAX_BATCH_AGE_MS, MAX_BATCH_SIZE } from "../Job/Turns.ts";
import type { StepOf } from "../Journal/records.ts";
import { relocationOf } from "../Journal/steps.ts";
import { hasErrno, lookUp } from "../../Fs/files.ts";
import { ClaimedNames } from "./ClaimedNames.ts";
import type { Transfer } from "./transfer.ts";
import { Trashes } from "./Trashes.ts";

/** Adds each item that it has moved to `moved`. The others are left to `transfer`, with the cause if one has failed. */
export async function doPlainRenames(
  job: Job,
  transfers: Transfer[],
  moved: Map<Transfer, string | undefined>,
): Promise<void> {
  const claimed = job.part(ClaimedNames);
  const rename = async (task: Transfer, step: Planned<StepOf<"move">>): Promise<void> => {
    try {
      await job.perform(step);
      claimed.markFilled(task.target);
      moved.set(task, task.target);
      job.progress.endFile();
    } catch (error) {
      if (!(error instanceof Stopped) && !hasErrno(error, "EEXIST", "EXDEV"))
        task.failure = toFailure(error, task.source);
    }
  };
  let running: Promise<void>[] = [];
  let due = 0;
  for (const task of transfers) {
    if (running.length >= MAX_BATCH_SIZE || performance.now() >= due) {
      await Promise.all(running);
      await job.turn();
      [running, due] = [[], performance.now() + MAX_BATCH_AGE_MS];
    }
    const step = planRename(job, task);
    if (step) running.push(rename(task, step));
  }
  await Promise.all(running);
}

/** Undefined for an item that needs anything more. If it cannot be looked at, `transfer` reports that. */
function planRename(job: Job, { source, target, isMove, failure }: Transfer): Planned<StepOf<"move">> | undefined {
  const claimed = job.part(ClaimedNames);
  if (!isMove || failure || claimed.earlier.has(source) || claimed.isReserved(target, source)) return undefined;
  if (!job.drives.areOnOneVolume(source, target) || isTemporaryName(path.basename(source))) return undefined;
  job.progress.show(source);
  try {
    if (job.part(Trashes).recordOf(source) !== undefined || lookUp(target)) return undefined;
    return { kind: "move", ...relocationOf(source, claimed.reserve(target, source)) };
  } catch {
    claimed.release(target, source);
    return undefined;
  }
}
