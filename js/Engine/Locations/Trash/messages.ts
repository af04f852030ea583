/** The messages between the Trash's reader and the thread that reads the trash of one remote volume. */
import type { TrashListing } from "../../Jobs/Trash/listTrash.ts";
import type { Status } from "../Local/FolderAccess.ts";

export interface RemoteTrashOptions {
  top: string;
}

export type ToRemoteTrash = "read";
export type FromRemoteTrash = "started" | RemoteTrashReport;

/** The answer to each "read". */
export interface RemoteTrashReport extends TrashListing {
  /** By the items' paths, since their reader must not look at them itself. */
  statuses: Map<string, Status>;
  /** Volumes inside this mount that the mount table does not show: the shares of GVfs. */
  shares: string[];
}
