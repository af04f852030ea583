/**
 * Renaming on a phone, which GVfs reaches by MTP. Before GVfs 1.58, rename(2) there moves the item into the target's
 * folder, keeps its old name and reports success. `gio rename` does set the name, in every version.
 */
import { spawnSync } from "node:child_process";
import path from "node:path";
import { hasStrayBytes } from "../../Model/Bytes.ts";
import { errnoOf, FailureError } from "../../Model/Failure.ts";
import { GVFS_SHARE, mountOf, readMounts } from "../Volumes/mounts.ts";
import { bestEffort, childOf, lookUp, namesIn, statOf, takenError } from "./files.ts";

/** rename(2), which serves for a change of folder. */
type Rename = (from: string, to: string) => void;

const PHONE_FOLDER = "/mtp:host=";

export function isOnPhone(item: string): boolean {
  if (!item.includes(PHONE_FOLDER)) return false;
  const { type, device } = mountOf(item, readMounts());
  return type === GVFS_SHARE && `/${device}`.startsWith(PHONE_FOLDER);
}

/** A new name in another folder takes two steps, or three if each name is taken in the other folder. */
export function renameOnPhone(from: string, to: string, rename: Rename): void {
  statOf(from);
  // A phone holds only Unicode names, and an argument for gio cannot carry anything else.
  if (hasStrayBytes(to)) throw new FailureError("invalid-name", to);
  if (isTaken(to)) throw takenError(to);
  const [source, target] = [path.dirname(from), path.dirname(to)];
  const name = source === target ? path.basename(to) : nameForTheWay(from, to);
  const route = [...new Set([from, childOf(source, name), childOf(target, name), to])];
  const passed: string[] = [];
  let at = from;
  try {
    for (const next of route.slice(1)) {
      step(at, next, rename);
      passed.unshift(at);
      at = next;
    }
  } catch (error) {
    bestEffort(() => {
      for (const earlier of passed) {
        step(at, earlier, rename);
        at = earlier;
      }
    });
    throw error;
  }
}

/** The name under which the item changes folders. It must be free in both, or be the item's own. */
function nameForTheWay(from: string, to: string): string {
  const [oldName, newName] = [path.basename(from), path.basename(to)];
  const isFreeBeside = (item: string, name: string): boolean => !isTaken(childOf(path.dirname(item), name));
  if (oldName === newName || isFreeBeside(from, newName)) return newName;
  if (isFreeBeside(to, oldName)) return oldName;
  for (let number = 2; ; number++) {
    const name = `${number} ${newName}`;
    if (isFreeBeside(from, name) && isFreeBeside(to, name)) return name;
  }
}

function step(from: string, to: string, rename: Rename): void {
  if (path.basename(from) === path.basename(to)) return rename(from, to);
  if (!renameWithGio(from, path.basename(to))) rename(from, to);
  if (!lookUp(to)) throw new FailureError("phone-rename", from);
}

/** False if gio is not installed, or would take the name for an option, which it does even after "--". */
function renameWithGio(item: string, name: string): boolean {
  if (name.startsWith("-")) return false;
  const { error, status, stderr } = spawnSync("gio", ["rename", item, name], { encoding: "utf8" });
  if (errnoOf(error) === "ENOENT") return false;
  if (status !== 0) throw new FailureError("unknown", item, error?.message ?? stderr.trim());
  return true;
}

/** For a moment after `gio rename` the kernel still remembers the old name, so the folder's listing decides. */
function isTaken(item: string): boolean {
  if (!lookUp(item)) return false;
  const name = path.basename(item).toLowerCase();
  return namesIn(path.dirname(item)).some((other) => other.toLowerCase() === name);
}
