import fs from "node:fs";
import { join } from "node:path";
import { toFsPath } from "../../../Model/Bytes.ts";
import { lineageOf } from "../../../Model/Location.ts";
import { childOf, realPath } from "../../Fs/files.ts";
import { ripgrep } from "./ripgrep.ts";

/** Git's rules alone, without those of ripgrep's own files. A faulty rule is passed over, as Git does. */
export const GIT_RULES_ONLY = ["--no-ignore-dot", "--no-ignore-messages"];

const IGNORED = /: ignoring \.[/\\]([^]*?): Ignore\(IgnoreMatch\(Gitignore/g;

/** ripgrep applies Git's rules in Jujutsu's repositories too. */
export function isRepository(folder: string): boolean {
  return [".git", ".jj"].some((name) => fs.existsSync(toFsPath(childOf(folder, name))));
}

export function isInRepository(folder: string): boolean {
  return lineageOf(realPath(folder)).some(isRepository);
}

/**
 * What Git ignores below a folder, as paths in which stray bytes are replaced. ripgrep lists files only, but its
 * log names the folders and links that it passes over too, so that names and contents follow the same rules.
 */
export async function gitIgnored(folder: string, signal: AbortSignal): Promise<string[]> {
  const log: string[] = [];
  const onComplaints = (text: string): string => {
    log.push(text);
    return "";
  };
  await ripgrep({ folder, options: ["--files", "--hidden", "--debug", ...GIT_RULES_ONLY], signal, onComplaints });
  return Array.from(log.join("").matchAll(IGNORED), ([, path = ""]) => join(folder, path));
}
