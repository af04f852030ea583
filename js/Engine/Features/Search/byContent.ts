import { join } from "node:path";
import type { SearchContext } from "./Results.ts";
import { GIT_RULES_ONLY } from "./gitIgnored.ts";
import type { SearchFinding } from "./protocol.ts";
import { ripgrep } from "./ripgrep.ts";
import { MatchReader, readFileErrors } from "./ripgrepOutput.ts";
import { withDecomposedLetters } from "./spellings.ts";

const FIRST_LINE_OF_EACH = ["--null", "--with-filename", "--no-heading", "--column", "--max-count=1"];
const LONG_LINES = ["--max-columns=65536", "--max-columns-preview"];
/** As in Fs/walk.ts, the kernel's own folders are only searched from within. */
const KERNEL_FOLDERS = ["/proc", "/sys"];
/** Waits until about this many matches are in the pipe, since handling each at once would take a core from ripgrep. */
const GATHER = { matches: 80, mostMs: 40 };

function optionsFor({ folder, text, isRegex, withHidden, withIgnored }: SearchFinding): string[] {
  const spellings = new Set(isRegex ? [withDecomposedLetters(text)] : [text, text.normalize(), text.normalize("NFD")]);
  return [
    ...FIRST_LINE_OF_EACH,
    ...LONG_LINES,
    // A mapped file that shrinks would crash ripgrep.
    "--no-mmap",
    "--line-buffered",
    "--ignore-case",
    isRegex ? "--crlf" : "--fixed-strings",
    // ripgrep's own filter lets through hidden files that a "!" rule of Git names, so a glob excludes them instead.
    "--hidden",
    ...(withHidden ? [] : ["--glob=!.*"]),
    ...(withIgnored ? ["--no-ignore"] : GIT_RULES_ONLY),
    ...(folder === "/" ? KERNEL_FOLDERS.map((path) => `--glob=!${path}`) : []),
    ...[...spellings].flatMap((spelling) => ["-e", spelling]),
  ];
}

/** ripgrep reads regular files only, follows no link, and skips binary files. */
export function findByContent({ search, findings, results }: SearchContext): Promise<void> {
  const { folder } = search;
  const reader = new MatchReader();
  let lastOutputAt = performance.now();
  return ripgrep({
    folder,
    options: optionsFor(search),
    signal: findings.signal,
    async onOutput(chunk, rest) {
      const matches = reader.read(chunk);
      const now = performance.now();
      const msPerMatch = (now - lastOutputAt) / matches.length;
      lastOutputAt = now;
      for (const { path, line, excerpt } of matches)
        results.offer({ path: join(folder, path), flags: 0 }, `${line}: ${excerpt}`);
      const isFew = matches.length > 0 && matches.length < GATHER.matches;
      await (isFew ? rest(Math.min(GATHER.mostMs, GATHER.matches * msPerMatch)) : findings.breathe());
    },
    onStderr: (text) => readFileErrors(text, (path, error) => results.couldNotRead(join(folder, path), error)),
  });
}
