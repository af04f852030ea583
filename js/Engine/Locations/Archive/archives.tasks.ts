import { serveTasks } from "../../Threads/serveTasks.ts";
import { withArchive } from "./openArchive.ts";
import type { GuessedNames } from "./protocol.ts";

const MAX_NAMES = 3;

/** Gives nothing for an archive whose names need no guessing. */
function guessNames(path: string): Promise<GuessedNames | undefined> {
  return withArchive(path, {}, async (archive) => {
    const { encoding } = archive;
    // Bytes that are valid UTF-8 are hardly ever anything else.
    if (encoding === undefined || encoding === "UTF-8") return undefined;
    const names = new Set<string>();
    for await (const entry of archive.entries()) {
      const name = entry.path.split("/").findLast((part) => /\P{ASCII}/u.test(part));
      if (name && names.add(name).size === MAX_NAMES) break;
    }
    return { encoding, names: [...names] };
  });
}

export const tasks = serveTasks({ guessNames });
