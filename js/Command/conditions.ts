import { isFolderLocation, TRASH } from "../Model/Location.ts";
import type { Context } from "./Command.ts";

export function isInTrash({ dir }: Context): boolean {
  return dir.getDir() === TRASH;
}

export function isOutsideTrash(context: Context): boolean {
  return !isInTrash(context);
}

export function isInArchive({ dir }: Context): boolean {
  return dir.archive !== undefined;
}

/** Neither in the trash nor in an archive. */
export function isAmongFiles(context: Context): boolean {
  return isOutsideTrash(context) && !isInArchive(context);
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

/** The folder on show, or the one in which the entries on show were found. A folder in an archive is none. */
export function folderAtHand({ dir }: Context): string | undefined {
  return dir.finding?.folder ?? (isFolderLocation(dir.getDir()) && !dir.archive ? dir.getDir() : undefined);
}
