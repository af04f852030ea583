import type { DropAction } from "./DropAction.ts";

/** What a command can need of the location on show. */
export type Capability =
  /** New entries can be made here. */
  | "create"
  /** Entries can be renamed, and new ones can be made beside them. */
  | "rename"
  | "copyOut"
  | "moveOut"
  | "remove"
  /** Entries can be put back where they came from. */
  | "restore"
  | "search"
  /** Entries have paths that other programs can open. */
  | "localPaths"
  /** The location is a folder on this computer, or is derived from one. */
  | "localFolder";

export interface Capabilities {
  can: readonly Capability[];
  /** What Delete does. "if-duplicate" trashes an entry only while an equal copy stays. */
  removal?: "trash" | "permanent" | "if-duplicate";
  /** What dropping its entries somewhere else may do. */
  dragActions: readonly DropAction[];
  /** Why the rest cannot be done here. Each is a key of the dictionaries after "cannot.". */
  limit?: "readOnly" | "inArchive" | "inTrash" | "inResults";
}

/** What the window needs to know of a location before it is listed. Its provider says it. */
export interface LocationInfo {
  /** The listings of one volume share a thread. */
  volume: string;
  capabilities: Capabilities;
  /** Whether the entries come from many folders, so that each has a path and a place of its own. */
  isGathered?: boolean;
  /** Whether there is a column for what the source says of each entry. */
  hasNotes?: boolean;
  /** The file that holds the entries, such as an archive. */
  container?: string;
  /** Set where the entries take long to come by and are not watched: whether a later visit may reuse them. */
  isRead?: "once" | "on-each-visit";
}

export const NO_CAPABILITIES: Capabilities = { can: [], dragActions: [] };

export const FOLDER_CAPABILITIES: Capabilities = {
  can: ["create", "rename", "copyOut", "moveOut", "remove", "search", "localPaths", "localFolder"],
  removal: "trash",
  dragActions: ["copy", "move", "link", "trash"],
};

const WRITING: readonly (Capability | DropAction)[] = ["create", "rename", "moveOut", "remove", "move", "trash"];

export function withoutWriting({ can, dragActions }: Capabilities): Capabilities {
  const isReading = (each: Capability | DropAction): boolean => !WRITING.includes(each);
  return { can: can.filter(isReading), dragActions: dragActions.filter(isReading), limit: "readOnly" };
}
