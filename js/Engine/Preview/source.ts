/** The only part of the preview that knows where an item's bytes are kept. */
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { percentEncode, toFsPath } from "../../Model/Bytes.ts";
import { FailureError } from "../../Model/Failure.ts";

export interface ByteSource {
  size: number;
  /** Where the page's player can stream the same bytes from. */
  url: string;
  /** Gives fewer bytes only at the end. */
  read(offset: number, length: number): Buffer;
}

export interface ItemFacts {
  type: "file" | "folder" | "special";
  size: number;
  modified: number;
}

export function factsOf(path: string): ItemFacts {
  const stats = fs.statSync(toFsPath(path));
  const type = stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "special";
  return { type, size: stats.size, modified: stats.mtimeMs };
}

export function countItems(path: string, most: number): number {
  const folder = fs.opendirSync(toFsPath(path), { bufferSize: 1024 });
  try {
    let count = 0;
    while (count < most && folder.readSync()) count++;
    return count;
  } finally {
    folder.closeSync();
  }
}

export function withBytes<Result>(path: string, use: (source: ByteSource) => Result): Result {
  const { type, size } = factsOf(path);
  if (type !== "file") throw new FailureError("unsupported", path);
  // A FIFO that has taken the file's place since then must not block the thread.
  const descriptor = fs.openSync(toFsPath(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const url = process.platform === "win32" ? pathToFileURL(path).href : `file://${percentEncode(path)}`;
    return use({ size, url, read: (offset, length) => readFully(descriptor, offset, length) });
  } finally {
    fs.closeSync(descriptor);
  }
}

function readFully(descriptor: number, offset: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  let filled = 0;
  while (filled < length) {
    const count = fs.readSync(descriptor, bytes, filled, length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}
