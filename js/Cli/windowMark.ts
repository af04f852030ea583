/**
 * The runtime exits with 0 when the window's process dies, and may leave that process running when it is ended itself.
 * So an open window keeps a mark with its process id beside the launch's note: see Platform/lifetime.ts.
 */
import { readFileSync, rmSync } from "node:fs";
import { windowMarkOf } from "../Model/LaunchOptions.ts";

/** A launcher that was killed may have left a mark under the same name. */
export function clearWindowMark(note: string | undefined): void {
  if (note !== undefined) takeMark(note);
}

/** For when the runtime has exited. Ends what is left of the window, and says whether it went without quitting. */
export function reapWindow(note: string | undefined): boolean {
  const mark = note === undefined ? undefined : takeMark(note);
  try {
    if (Number(mark) > 0) process.kill(Number(mark), "SIGKILL");
  } catch {
    // It has gone already.
  }
  return mark !== undefined;
}

function takeMark(note: string): string | undefined {
  try {
    const mark = readFileSync(windowMarkOf(note), "utf8");
    rmSync(windowMarkOf(note), { force: true });
    return mark;
  } catch {
    // The window has quit, or the launch was handed to one that was open already.
    return undefined;
  }
}
