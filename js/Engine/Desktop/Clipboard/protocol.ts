/** The messages between the window and the thread that speaks X11's selection protocol. */

export type ClipboardMode = "copy" | "cut";

/** Paths cross in parts of this many, so that no message holds up the window. */
export const PATHS_PER_MESSAGE = 2048;

export type ToClipboard =
  /** More paths for the offer with this ticket. */
  | { type: "paths"; ticket: number; paths: string[] }
  /** Takes the clipboard. Tickets rise. */
  | { type: "offer"; ticket: number; mode: ClipboardMode }
  | { type: "addImage"; ticket: number; png: Uint8Array }
  | { type: "clear" }
  | { type: "readImage"; request: number };

/** What another program has put on the clipboard. */
export interface ForeignContent {
  /** Present if it is files, whose paths have come before. */
  mode?: ClipboardMode;
  /** An address among them that is no file on this computer. */
  refused?: string;
  hasImage: boolean;
}

/** News that bears an earlier ticket than the last offer's is out of date. */
export type FromClipboard =
  /** The clipboard is another program's now, or nobody's. */
  | { type: "taken"; ticket: number }
  | { type: "paths"; ticket: number; mode: ClipboardMode; paths: string[] }
  | { type: "content"; ticket: number; content: ForeignContent }
  | { type: "image"; request: number; png?: Uint8Array };

export interface ClipboardFileList {
  mode: ClipboardMode;
  paths: string[];
  refused?: string;
}

export interface DragTasks {
  /** Gives these paths, parted by NUL, to whoever asks for the drag under way. Runs until it is cancelled. */
  offer: { input: string; progress: "offered"; result: void };
  read: { input: undefined; progress: never; result: ClipboardFileList | undefined };
}
