import { realPath } from "../../Fs/files.ts";
import type { Task } from "../../Threads/protocol.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { checksum } from "./checksum.ts";
import { describeItems } from "./describeItems.ts";
import { measure } from "./measure.ts";
import { type PackedPaths, PATH_SEPARATOR, type TreeTotals } from "./protocol.ts";

const INTERVAL_MS = 100;

const unpack = (packed: PackedPaths): string[] => packed.flatMap((paths) => paths.split(PATH_SEPARATOR));

function throttledReport<Progress>(task: Task<Progress>): (progress: Progress) => void {
  let reportedAt = performance.now();
  return (progress) => {
    if (performance.now() - reportedAt < INTERVAL_MS) return;
    reportedAt = performance.now();
    task.report(progress);
  };
}

export const tasks = serveTasks({
  resolve: realPath,
  describe: (packed: PackedPaths) => describeItems(unpack(packed)),
  measure: (packed: PackedPaths, task: Task<TreeTotals>) => measure(unpack(packed), throttledReport(task)),
  checksum: (file: string, task: Task<number>) => checksum(file, throttledReport(task)),
});
