/**
 * Keeps two jobs from each removing the copy that the other relies on. A job holds a lock from its last check of the
 * kept copy until the duplicate is gone. Duplicates have the same size, so the size selects the lock, and a job that
 * hangs while it holds one delays hardly any other.
 */
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const KEY = "size locks";
const LOCK_COUNT = 4093;
const CHECKPOINT_EVERY_MS = 50;

let locks: Int32Array | undefined;
let held: number | undefined;

/** For the engine's main thread, before it starts any other. */
export function shareSizeLocks(): void {
  setEnvironmentData(KEY, new SharedArrayBuffer(LOCK_COUNT * Int32Array.BYTES_PER_ELEMENT));
}

/** The lock lasts until `unlockFiles`, or until the thread's synchronous work ends. `checkpoint` may throw to stop waiting. */
export function lockFilesOfSize(size: number, checkpoint: () => void): void {
  unlockFiles();
  locks ??= new Int32Array(getEnvironmentData(KEY) as SharedArrayBuffer);
  const index = size % LOCK_COUNT;
  while (Atomics.compareExchange(locks, index, 0, 1) !== 0) {
    Atomics.wait(locks, index, 1, CHECKPOINT_EVERY_MS);
    checkpoint();
  }
  held = index;
  queueMicrotask(unlockFiles);
}

export function unlockFiles(): void {
  if (!locks || held === undefined) return;
  Atomics.store(locks, held, 0);
  Atomics.notify(locks, held);
  held = undefined;
}
