import type { ImageHeader } from "../../../Model/Images/imageHeader.ts";
import type { ThumbnailSize } from "../../../Model/Thumbnails/limits.ts";
import type { Encodings } from "../../Listing/protocol.ts";

/** Which state of a file a thumbnail shows. */
export interface Stamp {
  path: string;
  size: number;
  /** The time of change, in milliseconds. */
  modified: number;
}

export interface FoundThumbnail {
  path: string;
  picture?: Uint8Array;
  /** False where `picture` is missing or only a stand-in, and making one is worth a try. */
  isFinal: boolean;
}

export interface ThumbnailTasks {
  /** Looks for pictures that need no making, and reports on each file. */
  find: { input: { paths: string[]; side: ThumbnailSize }; progress: FoundThumbnail; result: void };
  /** Reports a picture's bytes piece by piece. Has no header if it is damaged, and fails past the limits. */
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
