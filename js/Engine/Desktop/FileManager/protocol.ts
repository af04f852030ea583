import type { DesktopFolders } from "../Programs/protocol.ts";

export const SHOW_METHODS = ["ShowItems", "ShowFolders", "ShowItemProperties"] as const;

export interface ShowRequest {
  method: (typeof SHOW_METHODS)[number];
  paths: string[];
}

/** This copy of the program, for writing a desktop entry. */
export interface DesktopEntryFacts {
  /** The launcher. */
  command: string;
  icon: string;
  /** "File Manager", in the user's language. */
  kind: string;
}

/** The first three answer whether this program is the default for folders afterwards. */
export interface DesktopTasks {
  /** Also writes or removes this program's D-Bus service file to match. */
  check: { input: DesktopFolders; progress: never; result: boolean };
  becomeDefault: {
    input: { folders: DesktopFolders; installation: DesktopEntryFacts };
    progress: never;
    result: boolean;
  };
  giveUpDefault: { input: DesktopFolders; progress: never; result: boolean };
  /** Asks the desktop's file manager to show an item, and returns whether one did. */
  showItem: { input: string; progress: never; result: boolean };
  /** Answers org.freedesktop.FileManager1 until it is cancelled, or there is no session bus. */
  serve: { input: undefined; progress: ShowRequest; result: void };
}
