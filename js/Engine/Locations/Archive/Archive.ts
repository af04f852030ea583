import { Buffer } from "node:buffer";
import type { Kind } from "../../Fs/files.ts";

/** Content that is a part of this buffer is a hole in a sparse file. */
export const HOLE = Buffer.alloc(1 << 20);

export interface ArchiveEntry {
  /** Parts joined by "/", none of them empty, "." or "..". The folders above need no entries of their own. */
  path: string;
  kind: Kind;
  size: number;
  modified: number;
  mode?: number;
  /** A symbolic link's text. Where it is absent, the content is that text. */
  link?: string;
  /** For a hard link, the earlier entry that has the content. */
  sameAs?: string;
  isEncrypted: boolean;
  /** Its name had "..", which `path` leaves out. */
  isUnsafe: boolean;
  /** False if it is compressed or encrypted by an unknown method. */
  isSupported: boolean;
  /** Never gives more than `size` bytes, and throws at the latest at the end if they are wrong. */
  content(password?: string): AsyncIterable<Buffer>;
}

export interface Archive {
  /** Set where a zip has names that are not ASCII and does not say how they are encoded. */
  encoding?: string;
  /** An entry's content can be read until the next is taken. Of two entries with one path, the later counts. */
  entries(): AsyncIterable<ArchiveEntry>;
}

export interface ReadOptions {
  /** One of NAME_ENCODINGS, instead of the detected one. */
  encoding?: string;
  /** Awaited between pieces of work. It throws to cancel. */
  breathe?: () => void | Promise<void>;
}

const ODD_PART = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** A name from the root of the file system counts from the archive's top, as tar and unzip have it. */
export function entryPathOf(name: string): Pick<ArchiveEntry, "path" | "isUnsafe"> {
  if (!ODD_PART.test(name)) return { path: name, isUnsafe: false };
  const parts = name.split("/").filter((part) => part !== "" && part !== ".");
  return { path: parts.filter((part) => part !== "..").join("/"), isUnsafe: parts.includes("..") };
}
