import path from "node:path";
import { blaming, FailureError } from "../../../Model/Failure.ts";
import { numberedNames, splitExtension } from "../../../Model/FileName.ts";
import type { Job } from "../../Jobs/Job/Job.ts";
import { jobKind } from "../../Jobs/Plans/jobKinds.ts";
import { requireValidName } from "../../Jobs/Plans/requests.ts";
import { childOf, lookUp, statOf } from "../../Fs/files.ts";
import { allOrNone, byDepth, movesAmong, performMoves, placesAfter, type Move } from "./moves.ts";
import { foldName, Occupants } from "./Occupants.ts";
import { MAX_RENAMED, type RenameManyRequest, RenameManySchema } from "./protocol.ts";
import { reverseRenames } from "./reverseRenames.ts";

export const renameManyJob = jobKind({ schema: RenameManySchema, plan: renameMany, reverse: reverseRenames });

/** Renames every item or none. All that can be known beforehand is checked before the first is touched. */
async function renameMany(job: Job, { sources, names }: RenameManyRequest): Promise<void> {
  if (sources.length !== names.length || sources.length > MAX_RENAMED)
    throw new FailureError("unsupported", sources[0] ?? "");
  const wanted = sources.map((from, index) => ({ from, to: requireValidName(path.dirname(from), names[index] ?? "") }));
  await allOrNone(job, async () => {
    await job.turn();
    const moves = byDepth(stillToDo(job, wanted)).flatMap((level) => planLevel(job, level));
    job.progress.expect(moves.length);
    await performMoves(job, moves);
  });
  for (const place of placesAfter(wanted)) job.results.push(place);
}

/** An interrupted job resumes from each item's current name. */
function stillToDo(job: Job, wanted: Move[]): Move[] {
  const targetByPlace = new Map(wanted.map(({ from, to }) => [from, to]));
  for (const { from, to } of movesAmong(job.journal.ledger.own.values())) {
    const target = targetByPlace.get(from);
    targetByPlace.delete(from);
    if (target !== undefined) targetByPlace.set(to, target);
  }
  return [...targetByPlace].map(([from, to]) => ({ from, to })).filter(({ from, to }) => from !== to);
}

/**
 * Two rounds resolve any chain or cycle of renames, so a long one needs no flush for each link. The first renames the
 * items whose new name is free, and gives a temporary name to those that both wait for a name and hold a wanted one.
 * The second renames the rest.
 */
function planLevel(job: Job, items: Move[]): Move[] {
  const occupants = new Occupants(items.map(({ from }) => from));
  const targets = new Set<string>();
  const waiting = new Set<string>();
  const awaited = new Set<string>();
  for (const { from, to } of items) {
    job.progress.beginFile(from);
    const occupant = blaming(from, () => statOf(from) && occupants.of(to));
    if (targets.has(to) || (occupant !== undefined && !occupants.isMoving(occupant)))
      throw new FailureError("exists", to);
    targets.add(to);
    if (occupant === undefined) continue;
    waiting.add(from);
    awaited.add(occupant);
  }
  const reserved = new Set([...targets].map(foldName));
  const first: Move[] = [];
  const second: Move[] = [];
  for (const { from, to } of items) {
    if (waiting.has(from) && awaited.has(from)) {
      job.progress.beginFile(from);
      const aside = blaming(from, () => temporaryPathFor(from, reserved));
      first.push({ from, to: aside });
      second.push({ from: aside, to });
    } else (waiting.has(from) ? second : first).push({ from, to });
  }
  return [...first, ...second];
}

/** Such as "a (renaming).jpg". After a crash the item is visible, still opens, and is not cleaned up as temporary. */
function temporaryPathFor(item: string, reserved: Set<string>): string {
  const isFolder = statOf(item).isDirectory();
  const name = path.basename(item);
  const [stem, extension] = isFolder ? [name, ""] : splitExtension(name);
  const candidates = numberedNames(`${stem} (renaming)${extension}`, { isFolder });
  for (;;) {
    const candidate = childOf(path.dirname(item), candidates.next().value);
    if (reserved.has(foldName(candidate)) || lookUp(candidate)) continue;
    reserved.add(foldName(candidate));
    return candidate;
  }
}
