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
