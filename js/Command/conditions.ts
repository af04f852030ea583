import { isFolderLocation, TRASH } from "../Model/Location.ts";
import type { Context } from "./Command.ts";

export function isInTrash({ dir }: Context): boolean {
  return dir.getDir() === TRASH;
}

export function isOutsideTrash(context: Context): boolean {
  return !isInTrash(context);
}

/** The selection in a folder that is being left does not count. */
export function hasSelection({ dir, selection }: Context): boolean {
  return selection.count > 0 && dir.opening === undefined;
}

export function canWriteHere({ dir }: Context): boolean {
  return dir.facts.isWritable;
}

export function canChangeSelection(context: Context): boolean {
  return hasSelection(context) && (canWriteHere(context) || context.dir.finding !== undefined);
}

/** The folder on show, or the one in which the entries on show were found. */
export function folderAtHand({ dir }: Context): string | undefined {
  return dir.finding?.folder ?? (isFolderLocation(dir.getDir()) ? dir.getDir() : undefined);
}
