import type { Job } from "../../Jobs/Job/Job.ts";
import { eachChosen } from "../../Jobs/Plans/chosen.ts";
import { confirmedInventory, destroy } from "../../Jobs/Plans/delete.ts";
import { Places } from "../../Jobs/Plans/Places.ts";
import { trashOrAsk } from "../../Jobs/Plans/remove.ts";
import { newMeasure, queueIfLong } from "../../Jobs/Plans/survey.ts";
import type { TrashDuplicatesRequest } from "./protocol.ts";
import { Survivors } from "./Survivors.ts";

/** Each file is compared within the step that removes it, so no question, pause or other step comes in between. */
export async function trashDuplicates(job: Job, request: TrashDuplicatesRequest): Promise<void> {
  const { sources, isPermanent, askedAt } = request;
  const inventory = isPermanent ? await confirmedInventory(job, sources, askedAt) : undefined;
  const deleted = new Set(job.journal.ledger.done.map((step) => step.kind === "discard" && step.path));
  const items = sources
    .map((source, index) => ({ source, index }))
    .filter(({ source }) => !job.part(Places).earlier.has(source) && !deleted.has(source));
  const measure = newMeasure(job);
  for (const { source } of items) measure.add(source);
  job.progress.expect(items.length, measure.bytes);
  queueIfLong(job, measure);
  const survivors = job.part(Survivors);
  await eachChosen(job, items, async ({ source, index }) => {
    const check = (): void => survivors.require(source);
    if (inventory) await destroy(job, [{ item: source, selection: inventory.selectionOf(index) }], { check });
    else await trashOrAsk(job, source, { check });
    return undefined;
  });
}
