import { readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { isRunning } from "./processTree.ts";

/** Whether a runtime has this profile open, on Linux. It links "SingletonLock" to its host's name and its process id. */
export function isProfileOpen(profile: string): boolean {
  try {
    const [, host, pid] = /^(.*)-(\d+)$/s.exec(readlinkSync(join(profile, "SingletonLock"))) ?? [];
    return host === hostname() && isRunning(Number(pid));
  } catch {
    return false;
  }
}
