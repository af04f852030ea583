import type { Job } from "../Jobs/Job.ts";
import { ancestorsOf } from "../System/files.ts";

/** Works on the items that the user chose. `work` returns the item's new place, if it has one. */
export async function eachChosen<T extends { source: string }>(
  job: Job,
  items: T[],
  work: (item: T) => Promise<string | undefined>,
): Promise<void> {
  const places = new Map<T, string | undefined>();
  try {
    await job.each(items, async (item) => places.set(item, await work(item)));
  } finally {
    const reported = new Set(job.notDone.map((entry) => entry.path));
    for (const item of items) {
      const place = places.get(item);
      if (place) job.results.push(place);
      else if (!places.has(item) && !reported.has(item.source)) job.notDone.push({ path: item.source });
    }
  }
}

/** An item inside a chosen folder goes with that folder. */
export function outermost(sources: string[]): string[] {
  const chosen = new Set(sources);
  return sources.filter((source) => !ancestorsOf(source).some((folder) => chosen.has(folder)));
}
