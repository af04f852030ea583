import type { Mount } from "../../../Model/Places/volumes.ts";

export type MountNews =
  | { type: "mounts"; mounts: readonly Mount[]; fstab: string }
  /** Writing a number of eight bytes to this file descriptor ends the watch. */
  | { type: "watching"; stopper: number };

export interface Space {
  free: number;
  total: number;
}
