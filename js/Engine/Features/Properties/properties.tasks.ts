import { realPath } from "../../Fs/files.ts";
import { serveTasks, type Task } from "../../Threads/serveTasks.ts";
import { checksum } from "./checksum.ts";
import { describeItems } from "./describeItems.ts";
import { measure } from "./measure.ts";
import { PATH_SEPARATOR, type PackedPaths, type PropertiesTasks } from "./protocol.ts";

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

serveTasks<PropertiesTasks>({
  resolve: realPath,
  describe: (packed) => describeItems(unpack(packed)),
  measure: (packed, task) => measure(unpack(packed), throttledReport(task)),
  checksum: (file, task) => checksum(file, throttledReport(task)),
});
