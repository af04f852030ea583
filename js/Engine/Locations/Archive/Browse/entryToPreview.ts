import type { Item } from "../../../Features/Preview/source.ts";
import { LIMITS } from "../../../Features/Preview/protocol.ts";
import { readEntryHead } from "../openArchive.ts";
import { versionOf } from "./versionOf.ts";

/** A picture or a PDF is asked for piece by piece, and must not be unpacked again for each. */
let latest: { key: string; item: Item } | undefined;

/** Unpacks an entry into memory, as far as the limit for entries. */
export async function entryToPreview(archive: string, inner: string, encoding?: string): Promise<Item> {
  const key = JSON.stringify([archive, inner, encoding, versionOf(archive)]);
  if (latest?.key === key) return latest.item;
  latest = undefined;
  const { entry, bytes } = await readEntryHead(archive, inner, LIMITS.entryBytes, { encoding });
  const { size, modified } = entry;
  // A copy, because a view would be sent to the window with all that lies around it.
  const read = (offset: number, length: number): Buffer => Buffer.from(bytes.subarray(offset, offset + length));
  const item: Item =
    entry.kind === "file"
      ? { type: "file", size, modified, withBytes: (use) => use({ size, limit: LIMITS.entryBytes, read }) }
      : { type: "other", size, modified };
  latest = { key, item };
  return item;
}
