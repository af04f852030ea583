import type { StatOrCause } from "../../Fs/disk.ts";
import type { TrashListing } from "../../Jobs/Trash/listTrash.ts";

export interface RemoteTrash extends TrashListing {
  /** By the items' paths, since the Trash's reader must not look at them itself. */
  stats: Map<string, StatOrCause>;
  /** Volumes inside this mount that the mount table does not show: the shares of GVfs. */
  shares: string[];
}

export interface TrashTasks {
  /** Reads the trash of the volume with this top folder. Any call that it makes may hang. */
  read: { input: string; progress: "started"; result: RemoteTrash };
}
