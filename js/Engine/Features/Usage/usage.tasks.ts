import type { Task } from "../../Threads/protocol.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { UsageScanner } from "./UsageScanner.ts";
import type { UsageProgress } from "./protocol.ts";

let listener: Task<UsageProgress> | undefined;
const scanner = new UsageScanner((progress) => listener?.report(progress));

/** Each task returns at once. Updates on the displayed folders keep coming as progress. */
export const tasks = serveTasks({
  /** The folders to measure from now on. What is known of others is kept. */
  show(locations: string[], task: Task<UsageProgress>) {
    listener = task;
    scanner.show(locations);
  },
  /** Something directly in this folder has changed. */
  touch: (location: string) => scanner.touch(location),
  /** Any folder may have gained or lost entries. */
  check: () => scanner.check(),
  measureAgain: (location: string) => scanner.measureAgain(location),
  stop: (location: string) => scanner.stop(location),
});
