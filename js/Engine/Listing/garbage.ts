/**
 * A closed listing's typed arrays take little room on the heap, so the garbage collector would let hundreds pile up.
 * This counts them, and returns the thread's memory to the system at a quiet moment.
 */
import { native } from "../Fs/native.ts";

/** In entries. Any listing or query leaves about as much behind as a thousand do. */
const OVERHEAD = 1000;
const WORTH_COLLECTING = 100_000;
const QUIET_MS = 250;

let garbage = 0;
let timer: NodeJS.Timeout | undefined;

function collect(): void {
  garbage = 0;
  // Cli/runtimeFlags.js exposes `gc`. Only this flavour also shrinks the heap.
  globalThis.gc?.({ type: "major", execution: "sync", flavor: "last-resort" });
  // Only glibc has the call, and only it holds on to what is freed.
  native().mallocTrim?.(0);
}

export function noteGarbage(entries = 0): void {
  garbage += entries + OVERHEAD;
  clearTimeout(timer);
  if (garbage >= WORTH_COLLECTING) timer = setTimeout(collect, QUIET_MS).unref();
}
