/**
 * Undo and redo of a batch rename. If it went step by step, a skip or a cancel could leave an item under its temporary
 * name. So all questions come first, and each item is then either fully restored or left alone.
 */
import { FailureError } from "../../../Model/Failure.ts";
import type { Job } from "../../Jobs/Job/Job.ts";
import type { StepOf } from "../../Jobs/Journal/records.ts";
import { ancestorsOf } from "../../Fs/files.ts";
import { allOrNone, byDepth, movesAmong, performMoves, placesAfter, wayBack, type Move } from "./moves.ts";
import { Occupants } from "./Occupants.ts";

/** The rename that restores one item, with the journal steps that it undoes, newest first. */
interface Reversal extends Move {
  steps: [StepOf<"move">, ...StepOf<"move">[]];
}

type IsAgreed = (step: StepOf<"move">) => Promise<boolean>;

export async function reverseRenames(job: Job, isAgreed: IsAgreed): Promise<void> {
  const { opposite, direction } = job.journal.ledger;
  const isUndo = direction === "undo";
  const levels = byDepth(reversalsOf(movesAmong(opposite.values()).reverse()));
  const notRestored = new Set<string>();
  const made: Reversal[] = [];
  job.progress.expect(opposite.size);
  await allOrNone(job, async () => {
    for (const level of isUndo ? levels.reverse() : levels) {
      // The paths inside a folder are valid only once it has its old name back.
      const reachable = level.filter(({ from }) => !ancestorsOf(from).some((folder) => notRestored.has(folder)));
      const possible = await choose(job, reachable, isAgreed);
      const reported = new Set(job.notDone.map(({ path }) => path));
      for (const reversal of level) {
        if (possible.has(reversal)) made.push(reversal);
        else notRestored.add(reversal.to);
        if (!possible.has(reversal) && !reported.has(reversal.from)) job.notDone.push({ path: reversal.from });
      }
      const steps = movesAmong([...possible].flatMap((reversal) => reversal.steps));
      await performMoves(job, steps.reverse().map(wayBack));
    }
  });
  for (const place of isUndo ? made.map(({ to }) => to) : placesAfter(made)) job.results.push(place);
}

function reversalsOf(newestFirst: StepOf<"move">[]): Reversal[] {
  const reversals: Reversal[] = [];
  const byEnd = new Map<string, Reversal>();
  for (const step of newestFirst) {
    const begun = byEnd.get(step.to);
    const reversal: Reversal = begun ?? { from: step.to, to: step.from, steps: [step] };
    if (begun) begun.steps.push(step);
    else reversals.push(reversal);
    byEnd.delete(step.to);
    byEnd.set((reversal.to = step.from), reversal);
  }
  return reversals;
}

/** The reversals that are possible. An item that stays blocks the one that needs its name, and so on. */
async function choose(job: Job, reversals: Reversal[], isAgreed: IsAgreed): Promise<Set<Reversal>> {
  const occupants = new Occupants(reversals.map(({ from }) => from));
  const possible = new Set<Reversal>();
  const waiterFor = new Map<string, Reversal>();
  const checkTargetName = (reversal: Reversal): true => {
    const occupant = occupants.of(reversal.to);
    if (occupant === undefined) return true;
    if (!occupants.isMoving(occupant)) throw new FailureError("exists", reversal.to);
    waiterFor.set(occupant, reversal);
    return true;
  };
  await job.each(reversals, async (reversal) => {
    if ((await isAgreed(reversal.steps[0])) && (await job.attempt(reversal.from, () => checkTargetName(reversal))))
      possible.add(reversal);
  });
  for (const staying of reversals.filter((reversal) => !possible.has(reversal)))
    for (let next = waiterFor.get(staying.from); next && possible.delete(next); next = waiterFor.get(next.from))
      job.notDone.push({ path: next.from, failure: { code: "exists", path: next.to } });
  return possible;
}
