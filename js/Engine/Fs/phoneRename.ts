/**
 * Renaming on a phone, which GVfs reaches by MTP. Before GVfs 1.58, rename(2) there moves the item into the target's
 * folder, keeps its old name and reports success. `gio rename` does set the name, in every version.
 */
import path from "node:path";
import { hasStrayBytes } from "../../Model/Bytes.ts";
import { bestEffort, FailureError } from "../../Model/Failure.ts";
import { namesIn } from "./disk.ts";
import { childOf, lookUp, statOf, takenError } from "./files.ts";
import { renameWithGio } from "./gioRename.ts";

/** rename(2), which does work for moving to another folder. */
type Rename = (from: string, to: string) => void;

/** A new name in another folder takes two steps, or three if each name is taken in the other folder. */
export function renameOnPhone(from: string, to: string, rename: Rename): void {
  statOf(from);
  // A phone holds only Unicode names, and an argument for gio cannot carry anything else.
  if (hasStrayBytes(to)) throw new FailureError("invalid-name", to);
  if (isTaken(to)) throw takenError(to);
  const [source, target] = [path.dirname(from), path.dirname(to)];
  const name = source === target ? path.basename(to) : intermediateName(from, to);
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
function intermediateName(from: string, to: string): string {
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

/** The kernel may still remember a name that was just given up, so the folder's listing decides. */
function isTaken(item: string): boolean {
  if (!lookUp(item)) return false;
  const name = path.basename(item).toLowerCase();
  return namesIn(path.dirname(item)).some((other) => other.toLowerCase() === name);
}
