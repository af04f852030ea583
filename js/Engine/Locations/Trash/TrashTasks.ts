import type { StatOrCause } from "../../Fs/disk.ts";
import type { TrashListing } from "../../Jobs/Trash/listTrash.ts";

export interface RemoteTrash extends TrashListing {
  /** By item path. The task reads these, because a stat could hang the Trash's reader thread. */
  stats: Map<string, StatOrCause>;
  /** Volumes inside this mount that the mount table does not show: the shares of GVfs. */
  shares: string[];
}

export interface TrashTasks {
  /** Reads the trash of the volume with this top folder. Any call that it makes may hang. */
  read: { input: string; progress: "started"; result: RemoteTrash };
}
