import { basename, dirname } from "node:path";
import type { JobReport } from "../Engine/Jobs/protocol.ts";
import type { Context } from "./Command.ts";

/**
 * Selects what a job has put into the folder on show. If the user has chosen something else meanwhile, that stays:
 * the next key may be Delete. "Meanwhile" starts with this call, so await nothing before it.
 */
export async function showResults({ dir, selection }: Context, job: Promise<JobReport | undefined>): Promise<void> {
  const { choiceCount } = selection;
  const results = (await job)?.results ?? [];
  // What was found in many folders goes by its path.
  const names = dir.finding
    ? results
    : results.filter((path) => dirname(path) === dir.getDir()).map((path) => basename(path));
  if (names.length) await dir.reveal(names, () => selection.choiceCount === choiceCount);
}
