import { createRequire } from "node:module";
import { type Disk, portableDisk } from "./Disk.ts";
import { bestEffort } from "./files.ts";
import { linuxDisk } from "./linuxDisk.ts";

/** Without koffi, or with an unusual C library, Node's calls do the same more slowly. Each serves one walk at a time. */
export function fastestDisk(): Disk {
  const direct = (): Disk => linuxDisk(createRequire(__filename)("koffi") as typeof import("koffi"));
  return (process.platform === "linux" ? bestEffort(direct) : undefined) ?? portableDisk;
}
