import type { BookmarkEdit } from "../../../Model/Places/bookmarks.ts";
import type { Mount } from "../../../Model/Places/volumes.ts";

export type MountNews =
  | { type: "mounts"; mounts: readonly Mount[]; fstab: string }
  /** Writing a number of eight bytes to this file descriptor ends the watch. */
  | { type: "watching"; stopper: number };

export interface Space {
  free: number;
  total: number;
}

export interface PlaceTasks {
  /** Reports the mounts, and again at each change. Ends after the first report where changes cannot be waited for. */
  watchMounts: { input: undefined; progress: MountNews; result: void };
  spaceOf: { input: string; progress: never; result: Space };
  /** The names in a folder, except those of links. Undefined if the folder cannot be read. */
  namesIn: { input: string; progress: never; result: string[] | undefined };
  /** Whether following any of the paths enters the mount. */
  leadsInto: { input: { paths: string[]; mount: string }; progress: never; result: boolean };
  editBookmarks: { input: { file: string; edit: BookmarkEdit }; progress: never; result: void };
}
