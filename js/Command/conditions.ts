import type { Capability } from "../Model/Capabilities.ts";
import { folderOf } from "../Model/Location.ts";
import type { Context } from "./Command.ts";

export function where(capability: Capability): (context: Context) => boolean {
  return ({ dir }) => dir.can(capability);
}

/** The selection in a folder that is being left does not count. */
export function hasSelection({ dir, selection }: Context): boolean {
  return selection.count > 0 && dir.opening === undefined;
}

/** The folder on this computer that is on show, or from which the entries on show are derived. */
export function folderAtHand({ dir }: Context): string | undefined {
  return dir.can("localFolder") ? folderOf(dir.getDir()) : undefined;
}

export function isInFolder(context: Context): boolean {
  return folderAtHand(context) === context.dir.getDir();
}
