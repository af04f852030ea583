/** Permanent deletion. It removes only what was there when the user was asked. */
import path from "node:path";
import { bestEffort, errorOf, type Failure, toFailure } from "../../../Model/Failure.ts";
import { isOnServer } from "../../../Model/Sftp.ts";
import { settleAll } from "../../../Model/settleAll.ts";
import { ServerRemover } from "../../Fs/ServerRemover.ts";
import { Stopped } from "../Control.ts";
import type { Job } from "../Job/Job.ts";
import type { Step } from "../Journal/records.ts";
import { nodeTypeOf, statThroughLinks, type Stats } from "../../Fs/files.ts";
import { Remover, type Selection } from "../../Fs/Remover.ts";
import { trashHolding } from "../Trash/locations.ts";
import { removeOrphanedRecord, removeRecordOnServer } from "../Trash/record.ts";
import { outermost } from "./chosen.ts";
import { Inventory, isSpared } from "./Inventory.ts";
import { queueIfLong } from "./survey.ts";
import { Trashes, type TrashOptions } from "./Trashes.ts";

/** A listing that ends within this time counts as made when the user was asked. */
const PROMPT_LISTING_MS = 3000;

interface Target {
  item: string;
  selection: Selection;
  /** Why parts of it were not removed by the last try. Undefined until a try has finished. */
  problems?: Failure[];
}

export async function deletePermanently(job: Job, request: { sources: string[]; askedAt?: number }): Promise<void> {
  const items = outermost(request.sources);
  const inventory = await confirmedInventory(job, items, request.askedAt);
  const byFolder = new Map<string, Target[]>();
  for (const [index, item] of items.entries()) {
    const folder = path.dirname(item);
    const target = { item, selection: inventory.selectionOf(index) };
    if (!byFolder.get(folder)?.push(target)) byFolder.set(folder, [target]);
  }
  const devices = new Set(
    [...byFolder.keys()].flatMap((folder) => bestEffort(() => statThroughLinks(folder).dev) ?? []),
  );
  job.progress.expect(inventory.size);
  try {
    // Removing takes long for many files, not for large ones.
    queueIfLong(job, { files: inventory.size, folders: 0, storedBytes: 0, devices });
    await job.each(byFolder.values(), (targets) => destroy(job, targets));
  } finally {
    for (const { item, problems } of [...byFolder.values()].flat()) if (!problems) job.notDone.push({ path: item });
  }
}

/** Lists the items and asks for confirmation if needed, unless the journal holds the list of an earlier pass. */
export async function confirmedInventory(job: Job, items: string[], askedAt?: number): Promise<Inventory> {
  const { ledger, lastWrittenAt } = job.journal;
  if (ledger.inventory !== undefined) return Inventory.decode(ledger.inventory);
  const { confirmed } = ledger;
  const since = askedAt ?? ledger.summary.time;
  const { inventory, isDated } = Inventory.take(items, {
    askedAt: since,
    beforeEach: (item) => job.progress.beginFile(item),
    accepts: (index, stats) => confirmed.length === 0 || confirmed[index] === identityInFormat1(stats),
  });
  // The journal is of format 1, or was torn before its inventory: only dates can tell what has arrived since.
  const isRecovery = lastWrittenAt > 0;
  const isLate = !isDated && inventory.size > 0 && (isRecovery || Date.now() - since > PROMPT_LISTING_MS);
  if (askedAt !== undefined || (isRecovery && isLate)) {
    const subject = { path: items[0] ?? "", chosen: items.length, count: inventory.size };
    await job.ask({ kind: "delete", ...subject, isLate, choices: ["confirm", "cancel"] });
  }
  // What a server that has gone failed to list would never be deleted.
  job.checkDrivesIfChanged();
  job.journal.note({ type: "inventory", marks: inventory.encode() });
  return inventory;
}

/** Deletes items of one folder in one step, and then asks about those that failed. `check` may throw to spare an item. */
export async function destroy(job: Job, targets: Target[], options: TrashOptions = {}): Promise<void> {
  const failure = await removeInOneStep(job, targets, options);
  const failed = targets.filter(({ problems }) => failure !== undefined || problems?.length);
  await job.each(failed, (target) => offerRetry(job, target, options, failure));
}

/** What the inventory has spared is only reported. */
async function offerRetry(job: Job, target: Target, options: TrashOptions, first?: Failure): Promise<void> {
  const retryable = (): Failure | undefined => target.problems?.find((failure) => !isSpared(failure));
  let asked = first ?? retryable();
  const tryAgain = async (): Promise<void> => {
    asked = (await removeInOneStep(job, [target], options)) ?? retryable();
    if (asked) throw errorOf(asked);
  };
  try {
    if (asked) await job.attempt(target.item, tryAgain, asked);
  } finally {
    for (const failure of (target.problems ??= []))
      if (failure !== asked) job.notDone.push({ path: failure.path, failure });
  }
}

/** Stores each item's problems in its target, and returns the failure that kept the step from being tried. */
async function removeInOneStep(
  job: Job,
  targets: Target[],
  { undoes, check }: TrashOptions,
): Promise<Failure | undefined> {
  const { item: last = "" } = targets.at(-1) ?? {};
  const trashes = job.part(Trashes);
  const beforeEach = (current: string): void => {
    // A pause here would leave the check out of date.
    if (check) job.progress.show(current);
    else job.progress.beginFile(current);
    job.progress.endFile();
  };
  const remover = new Remover(beforeEach);
  const removeOne = ({ item, selection }: Target): Failure[] => {
    const record = trashes.recordOf(item);
    check?.();
    // A trash record without its item is harmless, so a failure is ignored.
    if (remover.remove(item, selection) && record !== undefined) bestEffort(() => removeOrphanedRecord(item, record));
    return remover.problems.splice(0);
  };
  let countOnServer = 0;
  const removeFromServer = async (target: Target): Promise<void> => {
    const own = new ServerRemover(beforeEach);
    check?.();
    const isGone = await own.remove(target.item, target.selection).finally(() => (countOnServer += own.count));
    if (isGone && trashHolding(target.item)) await removeRecordOnServer(target.item);
    target.problems = own.problems;
  };
  const nothingIsGone = new Error("Every item has stayed");
  let stop: Stopped | undefined;
  const removeAll = async (step: Step): Promise<void> => {
    for (const target of targets) target.problems = undefined;
    try {
      if (isOnServer(last)) await settleAll(targets.map(removeFromServer));
      else for (const target of targets) target.problems = removeOne(target);
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      stop = error;
    } finally {
      if (remover.count + countOnServer === 0) job.journal.note({ type: "spared", step: step.id });
    }
    if (!targets.some(({ problems }) => problems?.length === 0)) throw nothingIsGone;
  };
  try {
    await job.perform({ kind: "discard", path: last, undoes }, removeAll);
  } catch (error) {
    if (error instanceof Stopped) throw error;
    if (error !== nothingIsGone) return toFailure(error, last);
  }
  if (stop) throw stop;
  return undefined;
}

function identityInFormat1(stats: Stats): string {
  return `${stats.ino} ${nodeTypeOf(stats) === "folder" ? "folder" : stats.mtimeNs} ${stats.birthtimeNs}`;
}
