/** The checks before anything is written: how much there is, and whether it may be written at all. */
import { FailureError } from "../../../Model/Failure.ts";
import type { Amount } from "../Provider.ts";
import type { Tree } from "./TreeEntry.ts";
import { pathBelow } from "./TreeWriter.ts";

export interface Survey extends Amount {
  /** Also true for a file that was not chosen, but has the content of a hard link that was. */
  isNeeded(inner: string): boolean;
}

export interface Room {
  freeBytes: number;
  maxFileBytes: number;
  /** Awaited once, as soon as the entries so far need more. It throws to refuse. */
  onFull(bytes: number): Promise<void>;
}

export async function survey(tree: Tree, container: string, room: Room, chosen?: ReadonlySet<string>): Promise<Survey> {
  const borrowed = new Set<string>();
  const isChosen = (inner: string): boolean => !chosen || isAtOrBelow(inner, chosen);
  const amount: Amount = { files: 0, folders: 0, bytes: 0 };
  let isFull = false;
  for await (const { path, kind, size, sameAs, isUnsafe, isSupported } of tree.entries()) {
    if (!isChosen(path)) continue;
    if (isUnsafe) throw new FailureError("archive-unsafe", container);
    if (!isSupported) throw new FailureError("archive-method", container);
    if (size > room.maxFileBytes) throw new FailureError("too-large", pathBelow(container, path));
    amount[kind === "folder" ? "folders" : "files"]++;
    const isBorrowing = sameAs !== undefined && !isChosen(sameAs) && !borrowed.has(sameAs);
    if (isBorrowing) borrowed.add(sameAs);
    if (kind === "file" && (sameAs === undefined || isBorrowing)) amount.bytes += size;
    if (amount.bytes <= room.freeBytes || isFull) continue;
    isFull = true;
    await room.onFull(amount.bytes);
  }
  return {
    ...amount,
    files: amount.files + borrowed.size,
    isNeeded: (inner) => isChosen(inner) || borrowed.has(inner),
  };
}

function isAtOrBelow(inner: string, folders: ReadonlySet<string>): boolean {
  for (let end = inner.length; end > 0; end = inner.lastIndexOf("/", end - 1))
    if (folders.has(inner.slice(0, end))) return true;
  return false;
}
