/** What the window and the thread that measures a drive's folders tell each other. Sizes are space on disk. */
import type { Failure } from "../../../Model/Failure.ts";

/** How many of a folder's items get a box of their own, and how many nested boxes all of those hold together. */
export const MAX_BOXES = 150;
export const MAX_INNER_BOXES = 450;

/** The space that subfolders take on disk, packed so that passing it on costs the window next to nothing. */
export interface FolderSizes {
  /** Joined by slashes. */
  names: string;
  bytes: Float64Array;
  /** 1 where not all of the folder has been read. */
  partial: Uint8Array;
}

export interface Box {
  /** Empty for the "rest", which stands for all that is too small to be drawn. */
  name: string;
  kind: "folder" | "file" | "rest";
  bytes: number;
  /** Largest first, and the rest last. */
  inside?: Box[];
}

export interface Usage {
  location: string;
  state: "running" | "done" | "stopped";
  bytes: number;
  /** Whether some of it has not been read, or not yet. */
  isPartial: boolean;
  items: number;
  boxes: Box[];
  /** The first few of `unreadCount`. Other drives are among them. */
  unread: Failure[];
  unreadCount: number;
}

export interface UsageProgress {
  usage: Usage;
  sizes: FolderSizes;
}
