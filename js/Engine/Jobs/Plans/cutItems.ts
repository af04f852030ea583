import type { Job } from "../Job/Job.ts";
import { itemNumberOf } from "../../Fs/itemNumberOf.ts";
import { CONFIRM_OR_SKIP } from "../protocol.ts";

/** The sources of a move, without those that were replaced since they were cut and that the user chooses to skip. */
export async function withoutReplaced(
  job: Job,
  { sources, identities }: { sources: string[]; identities?: number[] },
): Promise<string[]> {
  if (identities?.length !== sources.length) return sources;
  const replaced = sources.filter((source, index) => {
    job.progress.beginFile(source);
    const now = identities[index] ? itemNumberOf(source) : 0;
    return now !== 0 && now !== identities[index];
  });
  const skipped = new Set<string>();
  await job.each(replaced, async (path) => {
    const choice = await job.ask({ kind: "changed", path, change: "replaced", choices: CONFIRM_OR_SKIP });
    if (choice === "confirm") return;
    skipped.add(path);
    job.notDone.push({ path });
  });
  return sources.filter((source) => !skipped.has(source));
}
