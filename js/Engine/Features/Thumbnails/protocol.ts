import type { ImageHeader } from "../../../Model/Images/imageHeader.ts";
import type { ThumbnailSize } from "../../../Model/Thumbnails/limits.ts";
import type { Encodings } from "../../Listing/protocol.ts";

/** Which state of a file a thumbnail shows. */
export interface Stamp {
  path: string;
  size: number;
  /** The modification time, in milliseconds. */
  modified: number;
}

export interface FoundThumbnail {
  path: string;
  picture?: Uint8Array;
  /** False if `picture` is missing or only a placeholder, and making a proper one is worth a try. */
  isFinal: boolean;
}

export interface ThumbnailTasks {
  /** Looks for cached thumbnails and embedded previews, and reports on each file. */
  find: { input: { paths: string[]; side: ThumbnailSize }; progress: FoundThumbnail; result: void };
  /** Reports an image's bytes in pieces. A damaged image gives no header, and one over the limits fails. */
  read: {
    input: { path: string; encodings: Encodings };
    progress: Uint8Array;
    result: { stamp: Stamp; header?: ImageHeader };
  };
  /** A frame of a video as a PNG, if a program for that is installed and can make one. */
  frame: {
    input: { path: string; side: ThumbnailSize };
    progress: never;
    result: { stamp: Stamp; png?: Uint8Array; hasProgram: boolean };
  };
  /** Without `png`, notes that no thumbnail can be made. */
  store: { input: { stamp: Stamp; side: ThumbnailSize; png?: Uint8Array }; progress: never; result: void };
}
