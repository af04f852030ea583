/**
 * The runtime forwards a second launch to the open window, but drops it if that window is still starting, and truncates
 * it at 32 kB. So each launch also writes its paths to a file, the note, which Platform/relaunches.ts reads.
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { type LaunchOptions, NOTE_PREFIX, toRuntimeArguments } from "../Model/LaunchOptions.ts";
import { foldersFor } from "../Model/Folders.ts";

/** Leaves room for the runtime's flags. With a far longer line it would treat the open window as hung, and kill it. */
const MAX_CHARACTERS = 16_000;

/** Returns the options to start the runtime with. Each profile has a window of its own, and so its own notes. */
export function withNote(options: LaunchOptions, userDataDir?: string): LaunchOptions {
  const folder = resolve(userDataDir ?? foldersFor(process.platform, process.env, homedir()).state, "launches");
  const note = join(folder, NOTE_PREFIX + process.pid);
  const line = toRuntimeArguments(options).join(" ");
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(note, `${line}\n`);
  } catch {
    // A full or read-only home must not keep the window from opening.
    return { ...options, paths: pathsThatFit(options) };
  }
  return { ...options, note, paths: pathsThatFit(options) };
}

function pathsThatFit(options: LaunchOptions): string[] {
  let length = 0;
  const flags = toRuntimeArguments(options);
  return options.paths.filter((_, index) => (length += (flags[index]?.length ?? 0) + 1) < MAX_CHARACTERS);
}
