import { serveTasks, type Task } from "../../Threads/serveTasks.ts";
import type { UsageTasks } from "./protocol.ts";
import { Surveyor } from "./Surveyor.ts";

let listener: Task<UsageTasks["show"]["progress"]> | undefined;
const surveyor = new Surveyor((news) => listener?.report(news));

serveTasks<UsageTasks>({
  show(locations, task) {
    listener = task;
    surveyor.show(locations);
  },
  touch: (location) => surveyor.touch(location),
  check: () => surveyor.check(),
  measureAgain: (location) => surveyor.measureAgain(location),
  stop: (location) => surveyor.stop(location),
});
