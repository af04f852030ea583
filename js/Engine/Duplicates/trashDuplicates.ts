import type { Job } from "../Jobs/Job.ts";
import { eachChosen } from "../Plans/chosen.ts";
import { Places } from "../Plans/Places.ts";
import { destroyIf, trashOrAsk } from "../Plans/remove.ts";
import { newMeasure, queueIfLong } from "../Plans/survey.ts";
import type { TrashDuplicatesRequest } from "./protocol.ts";
import { Survivors } from "./Survivors.ts";

/** Each file is compared within the step that removes it, so no question, pause or other step comes in between. */
export async function trashDuplicates(job: Job, { sources, isPermanent }: TrashDuplicatesRequest): Promise<void> {
  const deleted = new Set(job.journal.ledger.done.map((step) => step.kind === "discard" && step.path));
  const items = sources.filter((source) => !job.part(Places).earlier.has(source) && !deleted.has(source));
  const measure = newMeasure(job);
  for (const item of items) measure.add(item);
  job.progress.expect(items.length, measure.bytes);
  queueIfLong(job, measure);
  const survivors = job.part(Survivors);
  await eachChosen(
    job,
    items.map((source) => ({ source })),
    async ({ source }) => {
      const check = (): void => survivors.require(source);
      await (isPermanent ? destroyIf(job, source, check) : trashOrAsk(job, source, { check }));
      return undefined;
    },
  );
}
