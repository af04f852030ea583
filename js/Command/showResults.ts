import { basename, dirname } from "node:path";
import type { JobReport } from "../Engine/Jobs/protocol.ts";
import { baseOf } from "../Model/Location.ts";
import { pagePacer } from "../Service/pagePacer.ts";
import type { Context } from "./Command.ts";

/**
 * Selects what a job has put into the folder on show. If the user has chosen something else meanwhile, that stays:
 * the next key may be Delete. "Meanwhile" starts with this call, so await nothing before it.
 */
export async function showResults({ dir, selection }: Context, job: Promise<JobReport | undefined>): Promise<void> {
  const { choiceCount } = selection;
  const results = (await job)?.results ?? [];
  const location = dir.getDir();
  // What was found in many folders goes by its path.
  const names = baseOf(location) ? results : await namesIn(location, results);
  if (names.length && dir.getDir() === location) await dir.reveal(names, () => selection.choiceCount === choiceCount);
}

async function namesIn(folder: string, paths: string[]): Promise<string[]> {
  const names: string[] = [];
  await pagePacer().inChunks(paths.length, (from, to) => {
    for (const path of paths.slice(from, to)) if (dirname(path) === folder) names.push(basename(path));
  });
  return names;
}
