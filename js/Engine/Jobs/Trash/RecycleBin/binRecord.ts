/**
 * The Recycle Bin keeps an item as `$R<id>.<extension>`, and its record beside it as `$I<id>.<extension>`. A record has a
 * version, a size and a FILETIME of 8 bytes each; in version 2 the length of the path in 4; and the path. The journal
 * holds it as text, by reading all of it as UTF-16.
 */
import { Buffer } from "node:buffer";
import { randomInt } from "node:crypto";
import { win32 } from "node:path";
import { wideText, plainPath } from "../../../Fs/Windows/calls.ts";

const AT = { size: 8, time: 16, length: 24, pathInVersion1: 24, path: 28 };
const TICKS_PER_MS = 10_000n;
const MS_FROM_1601_TO_1970 = 11_644_473_600_000n;
const ID_LENGTH = 6;
/** On a drive without access rights all users share one bin. Elsewhere each has a folder that is named by their SID. */
const ITEM_IN_BIN = /^((.+?\\)\$RECYCLE\.BIN(?:\\S-1-[\d-]+)?)\\\$R[^\\]+$/i;

/** The bin of which `item` is a direct member, and the top of its volume, judged by its path. */
export function binAround(item: string): { root: string; top: string } | undefined {
  const [, root, top] = ITEM_IN_BIN.exec(item) ?? [];
  return root && top ? { root, top } : undefined;
}

export function isBinItemName(name: string): boolean {
  return name.startsWith("$R");
}

export function binRecordPathOf(item: string): string {
  const name = item.lastIndexOf("\\") + 1;
  return `${item.slice(0, name)}$I${item.slice(name + 2)}`;
}

/** Names for an item that is called `name` now. */
export function* binNamesFor(name: string): Generator<string, never> {
  const extension = /\.[^. ]{1,200}$/.exec(name)?.[0] ?? "";
  for (;;)
    yield `$R${randomInt(36 ** ID_LENGTH)
      .toString(36)
      .toUpperCase()
      .padStart(ID_LENGTH, "0")}${extension}`;
}

/** The time is random below the millisecond, so that an undo can tell this item from others of the same place. */
export function formatBinRecord(originalPath: string, size: number, deletedAt: Date): string {
  const header = Buffer.alloc(AT.path);
  const ticks = (BigInt(deletedAt.getTime()) + MS_FROM_1601_TO_1970) * TICKS_PER_MS;
  header.writeBigUInt64LE(2n);
  header.writeBigUInt64LE(BigInt(size), AT.size);
  header.writeBigUInt64LE(ticks + BigInt(randomInt(Number(TICKS_PER_MS))), AT.time);
  header.writeUInt32LE(originalPath.length + 1, AT.length);
  return `${header.toString("utf16le")}${originalPath}\0`;
}

/** `top` is where the bin's volume is now. */
export function parseBinRecord(top: string, text: string): { originalPath?: string; deletedAt?: number } {
  const bytes = Buffer.from(text, "utf16le");
  const version = bytes.length > AT.path ? bytes.readBigUInt64LE() : 0n;
  if (version !== 1n && version !== 2n) return {};
  const stored = wideText(bytes, version === 1n ? AT.pathInVersion1 : AT.path);
  const isWhole = version === 1n ? text.endsWith("\0") : stored.length + 1 === bytes.readUInt32LE(AT.length);
  const deletedAt = Number(bytes.readBigUInt64LE(AT.time) / TICKS_PER_MS - MS_FROM_1601_TO_1970);
  return {
    originalPath: isWhole ? originOn(top, stored) : undefined,
    deletedAt: deletedAt > 0 ? deletedAt : undefined,
  };
}

/** The drive may have had another letter. A record on someone else's drive must not lead out of that drive. */
function originOn(top: string, stored: string): string | undefined {
  const path = plainPath(stored);
  const isBelowTop = path.toUpperCase().startsWith(top.toUpperCase());
  if (!isBelowTop && !/^[a-z]:\\/i.test(path)) return undefined;
  const names = path.slice(isBelowTop ? top.length : "C:\\".length).split("\\");
  return names.some((name) => /^\.{0,2}$|[:/]/.test(name)) ? undefined : win32.join(top, ...names);
}
