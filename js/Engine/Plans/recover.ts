/** Finishing or rolling back an interrupted run, which may itself be an undo, a redo or an earlier recovery. */
import type { Job } from "../Jobs/Job.ts";
import type { StepOf } from "../Journal/records.ts";
import { applyStep, settleStep } from "../Journal/steps.ts";
import { lookUp, statThroughLinks } from "../System/files.ts";
import { runRequest } from "./index.ts";
import { Places } from "./Places.ts";
import { releaseSource } from "./releaseSource.ts";
import { reverse } from "./reverse.ts";
import { Staging } from "./Staging.ts";
import { completeCopy } from "./transfer.ts";

export async function recover(job: Job, kind: "finish" | "roll-back"): Promise<void> {
  const { journal } = job;
  const { ledger } = journal;
  await tidyUp(job);
  const copies = ledger.done.filter(
    (step): step is StepOf<"publish"> => step.kind === "publish" && ledger.own.has(step.id),
  );
  if (kind === "roll-back") {
    // With the source half removed, the move is first made whole, and then moved back.
    const halfMoved = copies.filter((step) => step.role === "move" && !ledger.released.has(step.id));
    await job.each(halfMoved, (step) => releaseSource(job, step));
    journal.note({ type: "run", direction: ledger.direction === "undo" ? "redo" : "undo" });
    return reverse(job);
  }
  const places = job.part(Places);
  for (const step of ledger.done) {
    if (!ledger.own.has(step.id)) continue;
    if ("from" in step) {
      const source = step.kind === "publish" ? (step.source ?? "") : step.from;
      places.earlier.set(source, places.reserve(step.to, source));
    } else if (step.kind === "remove-folder") places.earlier.set(step.path, "");
  }
  await job.each(copies, (step) => completeCopy(job, step));
  if (ledger.direction === "do") return runRequest(job);
  places.earlier.clear();
  return reverse(job);
}

/** Learns the outcome of the steps in doubt, and only then removes temporary files: their presence is the evidence. */
async function tidyUp(job: Job): Promise<void> {
  const { journal } = job;
  const { direction, stagingFolders, inDoubt } = journal.ledger;
  // A drive that is not plugged in again yet would make everything look undone.
  if (direction === "do")
    for (const folder of stagingFolders) await job.attempt(folder, () => statThroughLinks(folder));
  if (inDoubt.length > 0) {
    const failed = inDoubt.filter((step) => !settleStep(step));
    journal.announce({ type: "outcome", failed: failed.map((step) => step.id) }, "flushed");
  }
  // A drive that ignores flushes may have forgotten a rename; then the temporary file can be the only copy.
  const kept = new Set<string>();
  for (const step of journal.ledger.done) {
    if (step.kind !== "publish") continue;
    kept.add(step.from);
    await job.attempt(step.to, () => lookUp(step.from) && applyStep({ ...step, overwrites: false }));
  }
  for (const folder of stagingFolders) await job.attempt(folder, () => job.part(Staging).sweep(folder, kept));
}
