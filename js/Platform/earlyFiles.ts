/** The program's own files that js/background.ts reads while the window is made, so that the page need not wait. */
import fs from "node:fs";

type Outcome = { text: string } | { error: unknown };

/** Both the page and Node's context have `process`, and it is the same object. */
const shared = process as { earlyFiles?: Map<string, Outcome | undefined> };

/** Gives nothing after an error, which is kept for `readText`. */
export async function readEarly(path: string): Promise<string | undefined> {
  const files = (shared.earlyFiles ??= new Map<string, Outcome | undefined>()).set(path, undefined);
  const outcome: Outcome = await fs.promises.readFile(path, "utf8").then(
    (text) => ({ text }),
    (error: unknown) => ({ error }),
  );
  if (files.has(path)) files.set(path, outcome);
  return "text" in outcome ? outcome.text : undefined;
}

/** An early reading serves only the first call, and only if it is finished. */
export async function readText(path: string): Promise<string> {
  const outcome = shared.earlyFiles?.get(path);
  shared.earlyFiles?.delete(path);
  if (!outcome) return fs.promises.readFile(path, "utf8");
  if ("error" in outcome) throw outcome.error;
  return outcome.text;
}
