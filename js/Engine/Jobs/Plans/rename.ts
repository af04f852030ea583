import path from "node:path";
import { FailureError, toFailure } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import type { Job } from "../Job/Job.ts";
import { relocationOf } from "../Journal/steps.ts";
import { lookUp, statOf } from "../../Fs/files.ts";
import { foldForClash, ClaimedNames } from "./ClaimedNames.ts";
import { requireValidName } from "./requests.ts";

export async function rename(job: Job, source: string, name: string): Promise<void> {
  const folder = path.dirname(source);
  const target = requireValidName(folder, name);
  const claimed = job.part(ClaimedNames);
  await job.turn();
  job.progress.expect(1);
  // An interrupted rename goes on from where it got to.
  const from = claimed.earlier.get(source) ?? source;
  if (from !== target && claimed.earlier.get(from) !== target) {
    const isFolder = statOf(from).isDirectory();
    const isTaken = lookUp(target) !== undefined;
    if (isTaken && (foldForClash(from) !== foldForClash(target) || namesIn(folder).includes(name)))
      throw new FailureError("exists", target);
    // Where case is ignored the new name counts as taken, so the item first gets a third, visible name.
    await moveThrough(job, from, isTaken ? claimed.reserveNumbered(from, source, isFolder) : undefined, target);
  }
  job.progress.endFile();
  job.results.push(target);
}

async function moveThrough(job: Job, from: string, between: string | undefined, target: string): Promise<void> {
  const first = between === undefined ? undefined : await job.perform({ kind: "move", ...relocationOf(from, between) });
  try {
    await job.perform({ kind: "move", ...relocationOf(between ?? from, target) });
  } catch (error) {
    if (first) await job.perform({ kind: "move", ...relocationOf(first.to, from), undoes: first.id });
    throw toFailure(error, from).code === "exists" ? new FailureError("exists", target) : error;
  }
}
