/** Trash, and permanent deletion. */
import { FailureError, toFailure, type Failure } from "../../Model/Failure.ts";
import { Survivors } from "../Duplicates/Survivors.ts";
import type { Job } from "../Jobs/Job.ts";
import { bestEffort, lookUp, statOf, type Stats } from "../System/files.ts";
import { EVERYTHING, Remover } from "../System/Remover.ts";
import { removeOrphanedRecord } from "../Trash/record.ts";
import { eachChosen, outermost } from "./chosen.ts";
import { Places } from "./Places.ts";
import { newMeasure, queueIfLong } from "./survey.ts";
import { Trashes, type TrashOptions } from "./Trashes.ts";

export async function trash(job: Job, sources: string[]): Promise<void> {
  const items = outermost(sources).filter((source) => !job.part(Places).earlier.has(source));
  job.progress.expect(items.length);
  await eachChosen(
    job,
    items.map((source) => ({ source })),
    async ({ source }) => void (await trashOrAsk(job, source)),
  );
}

/** Never permanent, and never beyond undoing, without a question. */
export async function trashOrAsk(job: Job, item: string, options: TrashOptions = {}): Promise<void> {
  const trashes = job.part(Trashes);
  const check = options.check ?? checkForRedo(job, item);
  const agrees = async (kind: "no-trash" | "no-undo"): Promise<boolean> => {
    const choice = await job.ask({ kind, path: item, choices: ["confirm", "skip", "cancel"] });
    if (choice !== "confirm") job.notDone.push({ path: item });
    return choice === "confirm";
  };
  job.progress.show(item);
  if (trashes.system?.canUndo === false && !(await agrees("no-undo"))) return;
  await job.attempt(item, async () => {
    try {
      await trashes.put(item, { ...options, check });
      job.progress.endFile();
    } catch (error) {
      if (toFailure(error, item).code !== "no-trash") throw error;
      const identity = identityOf(statOf(item));
      if (await agrees("no-trash")) await destroy(job, item, identity, { ...options, check });
    }
  });
}

/** What was a duplicate when it was first trashed may be the last copy by now. */
function checkForRedo(job: Job, item: string): TrashOptions["check"] {
  const { direction, header } = job.journal.ledger;
  if (direction !== "redo" || header.request.kind !== "trash-duplicates") return undefined;
  return () => job.part(Survivors).require(item);
}

/** Deletes permanently what is there now, unless `check` throws right before. */
export function destroyIf(job: Job, item: string, check: () => void): Promise<void> {
  return destroy(job, item, undefined, { check });
}

export async function deletePermanently(job: Job, sources: string[]): Promise<void> {
  const { journal } = job;
  const items = outermost(sources);
  // What the user confirmed is these items, not whatever has their names when the job gets to them.
  if (journal.ledger.confirmed.length === 0)
    journal.note({ type: "confirmed", identities: items.map((item) => identityOf(bestEffort(() => statOf(item)))) });
  const measure = newMeasure(job);
  for (const item of items) measure.add(item);
  job.progress.expect(measure.files + measure.folders);
  // Removing takes long for many files, not for large ones.
  measure.storedBytes = 0;
  queueIfLong(job, measure);
  const chosen = items.map((source, index) => ({ source, identity: journal.ledger.confirmed[index] ?? "" }));
  await eachChosen(job, chosen, async ({ source, identity }) => void (await destroy(job, source, identity)));
}

async function destroy(job: Job, item: string, identity?: string, { undoes, check }: TrashOptions = {}): Promise<void> {
  const record = job.part(Trashes).recordOf(item);
  let problems: Failure[] = [];
  const remove = (): void => {
    problems = [];
    check?.();
    const stats = lookUp(item);
    if (stats && identity !== undefined && identityOf(stats) !== identity) throw new FailureError("changed", item);
    const remover = new Remover((current) => {
      // A pause here would leave the check out of date.
      if (check) job.progress.show(current);
      else job.progress.beginFile(current);
      job.progress.endFile();
    });
    remover.remove(item, EVERYTHING);
    const [first, ...others] = remover.problems;
    problems = others;
    if (first) throw new FailureError(first.code, first.path, first.detail);
    if (record !== undefined) removeOrphanedRecord(item, record);
  };
  await job.attempt(item, () => job.perform({ kind: "discard", path: item, undoes }, remove));
  for (const failure of problems) job.notDone.push({ path: failure.path, failure });
}

/** An inode number is soon used again, so the time of birth counts too, where the file system keeps one. */
function identityOf(stats?: Stats): string {
  if (!stats) return "";
  return `${stats.ino} ${stats.isDirectory() ? "folder" : stats.mtimeNs} ${stats.birthtimeNs}`;
}
