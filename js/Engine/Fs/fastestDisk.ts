import { type Disk, portableDisk } from "./Disk.ts";
import { linuxDisk } from "./linuxDisk.ts";
import { withKoffi } from "./withKoffi.ts";

/** Node's calls do the same more slowly. Each serves one walk at a time. */
export function fastestDisk(): Disk {
  return withKoffi(linuxDisk) ?? portableDisk;
}
