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

/** The local folder that is shown, or that the shown results (of a search, for example) come from. */
export function localFolderOf({ dir }: Context): string | undefined {
  return dir.can("localFolder") ? folderOf(dir.getDir()) : undefined;
}

export function isInFolder(context: Context): boolean {
  return localFolderOf(context) === context.dir.getDir();
}
