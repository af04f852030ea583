import { createRequire } from "node:module";
import { bestEffort } from "../System/files.ts";
import { serveTasks, type Task } from "../Tasks/serveTasks.ts";
import { type Disk, portableDisk } from "./Disk.ts";
import { linuxDisk } from "./linuxDisk.ts";
import type { UsageTasks } from "./protocol.ts";
import { Surveyor } from "./Surveyor.ts";

// Without koffi, or with an unusual C library, Node's calls do the same more slowly.
const direct = (): Disk => linuxDisk(createRequire(__filename)("koffi") as typeof import("koffi"));
const disk = (process.platform === "linux" ? bestEffort(direct) : undefined) ?? portableDisk;

let listener: Task<UsageTasks["show"]["progress"]> | undefined;
const surveyor = new Surveyor(disk, (news) => listener?.report(news));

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
