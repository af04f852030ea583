import type { Tree, TreeEntry } from "../../Fetch/TreeEntry.ts";

export interface Archive extends Tree {
  /** Set where a zip has names that are not ASCII and does not say how they are encoded. */
  encoding?: string;
}

export interface ArchiveReadOptions {
  /** One of NAME_ENCODINGS, instead of the detected one. */
  encoding?: string;
  /** Awaited between pieces of work. It throws to cancel. */
  breathe?: () => void | Promise<void>;
}

const ODD_PART = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** An absolute name is taken as relative to the archive's top, as tar and unzip do. */
export function entryPathOf(name: string): Pick<TreeEntry, "path" | "isUnsafe"> {
  if (!ODD_PART.test(name)) return { path: name, isUnsafe: false };
  const parts = name.split("/").filter((part) => part !== "" && part !== ".");
  return { path: parts.filter((part) => part !== "..").join("/"), isUnsafe: parts.includes("..") };
}
