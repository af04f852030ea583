/**
 * Undo and redo of a batch rename. Step by step, a skip or a cancel could leave an item standing aside in the middle of
 * a cycle, so each item is asked about first, and then goes the whole way back or stays.
 */
import { FailureError } from "../../../Model/Failure.ts";
import type { Job } from "../../Jobs/Job/Job.ts";
import type { StepOf } from "../../Jobs/Journal/records.ts";
import { ancestorsOf } from "../../Fs/files.ts";
import { allOrNone, byDepth, movesAmong, performMoves, placesAfter, wayBack, type Move } from "./moves.ts";
import { Occupants } from "./Occupants.ts";

/** One item's way back, with the steps that it takes back, newest first. */
interface Journey extends Move {
  steps: [StepOf<"move">, ...StepOf<"move">[]];
}

type IsAgreed = (step: StepOf<"move">) => Promise<boolean>;

export async function reverseRenames(job: Job, isAgreed: IsAgreed): Promise<void> {
  const { opposite, direction } = job.journal.ledger;
  const isUndo = direction === "undo";
  const levels = byDepth(journeysOf(movesAmong(opposite.values()).reverse()));
  const notRestored = new Set<string>();
  const made: Journey[] = [];
  job.progress.expect(opposite.size);
  await allOrNone(job, async () => {
    for (const level of isUndo ? levels.reverse() : levels) {
      // The paths inside a folder are true only once it has its old name.
      const reachable = level.filter(({ from }) => !ancestorsOf(from).some((folder) => notRestored.has(folder)));
      const going = await choose(job, reachable, isAgreed);
      const reported = new Set(job.notDone.map(({ path }) => path));
      for (const journey of level) {
        if (going.has(journey)) made.push(journey);
        else notRestored.add(journey.to);
        if (!going.has(journey) && !reported.has(journey.from)) job.notDone.push({ path: journey.from });
      }
      const steps = movesAmong([...going].flatMap((journey) => journey.steps));
      await performMoves(job, steps.reverse().map(wayBack));
    }
  });
  for (const place of isUndo ? made.map(({ to }) => to) : placesAfter(made)) job.results.push(place);
}

function journeysOf(newestFirst: StepOf<"move">[]): Journey[] {
  const journeys: Journey[] = [];
  const byEnd = new Map<string, Journey>();
  for (const step of newestFirst) {
    const begun = byEnd.get(step.to);
    const journey: Journey = begun ?? { from: step.to, to: step.from, steps: [step] };
    if (begun) begun.steps.push(step);
    else journeys.push(journey);
    byEnd.delete(step.to);
    byEnd.set((journey.to = step.from), journey);
  }
  return journeys;
}

/** The journeys that can be made. An item that stays keeps back the one that waits for its name, and so on. */
async function choose(job: Job, journeys: Journey[], isAgreed: IsAgreed): Promise<Set<Journey>> {
  const occupants = new Occupants(journeys.map(({ from }) => from));
  const going = new Set<Journey>();
  const waiterFor = new Map<string, Journey>();
  const makeSureOfName = (journey: Journey): true => {
    const occupant = occupants.of(journey.to);
    if (occupant === undefined) return true;
    if (!occupants.isMoving(occupant)) throw new FailureError("exists", journey.to);
    waiterFor.set(occupant, journey);
    return true;
  };
  await job.each(journeys, async (journey) => {
    if ((await isAgreed(journey.steps[0])) && (await job.attempt(journey.from, () => makeSureOfName(journey))))
      going.add(journey);
  });
  for (const staying of journeys.filter((journey) => !going.has(journey)))
    for (let next = waiterFor.get(staying.from); next && going.delete(next); next = waiterFor.get(next.from))
      job.notDone.push({ path: next.from, failure: { code: "exists", path: next.to } });
  return going;
}
