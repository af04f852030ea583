/** The only part of the preview that knows where an item's bytes are kept. */
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { percentEncode, toFsPath } from "../../../Model/Bytes.ts";
import { readFolder } from "../../Fs/disk.ts";
import { loadBrowsing } from "../../Locations/Archive/Browse/loadBrowsing.ts";
import { locateInArchive } from "../../Locations/Archive/locate.ts";
import { READ_THROUGH_LINKS, withReader, type FileReader } from "../../Fs/FileReader.ts";
import type { Address } from "./protocol.ts";

export interface ByteSource {
  size: number;
  /** Where the page's player can stream the same bytes from, if anywhere. */
  url?: string;
  /** Nothing past this many bytes can be read. */
  limit?: number;
  /** Gives fewer bytes only at the end. */
  read(offset: number, length: number): Buffer;
}

export type Item = { size: number; modified: number } & (
  | { type: "file"; withBytes<Result>(use: (source: ByteSource) => Result): Result }
  | { type: "folder"; countItems(most: number): number }
  | { type: "special" | "other" }
);

export async function itemAt({ path, nameEncodings }: Address): Promise<Item> {
  const place = locateInArchive(path);
  if (place?.inner) return loadBrowsing().entryToPreview(place.archive, place.inner, nameEncodings[place.archive]);
  const stats = fs.statSync(toFsPath(path));
  const facts = { size: stats.size, modified: stats.mtimeMs };
  if (stats.isFile()) return { ...facts, type: "file", withBytes: (use) => withBytes(path, stats.size, use) };
  if (stats.isDirectory()) return { ...facts, type: "folder", countItems: (most) => countItems(path, most) };
  return { ...facts, type: "special" };
}

function countItems(path: string, most: number): number {
  let count = 0;
  const batches = readFolder(path, () => count++);
  while (!batches.next().done && count < most);
  batches.return(undefined);
  return Math.min(count, most);
}

function withBytes<Result>(path: string, size: number, use: (source: ByteSource) => Result): Result {
  const url = process.platform === "win32" ? pathToFileURL(path).href : `file://${percentEncode(path)}`;
  const serve = (reader: FileReader): Result =>
    use({ size, url, read: (offset, length) => reader.read(offset, length) });
  return withReader(path, serve, READ_THROUGH_LINKS);
}
