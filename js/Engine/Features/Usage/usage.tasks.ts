import { serveTasks, type Task } from "../../Threads/serveTasks.ts";
import type { UsageTasks } from "./protocol.ts";
import { UsageScanner } from "./UsageScanner.ts";

let listener: Task<UsageTasks["show"]["progress"]> | undefined;
const scanner = new UsageScanner((progress) => listener?.report(progress));

serveTasks<UsageTasks>({
  show(locations, task) {
    listener = task;
    scanner.show(locations);
  },
  touch: (location) => scanner.touch(location),
  check: () => scanner.check(),
  measureAgain: (location) => scanner.measureAgain(location),
  stop: (location) => scanner.stop(location),
});
