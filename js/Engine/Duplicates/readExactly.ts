import type { Buffer } from "node:buffer";
import fs from "node:fs";
import { FailureError } from "../../Model/Failure.ts";

export const CHUNK_BYTES = 1 << 19;

/** Fills the buffer, or its part `from` `to`. A file that ends before that is no longer the one whose size was taken. */
export function readExactly(
  path: string,
  descriptor: number,
  buffer: Buffer,
  position: number,
  from = 0,
  to = buffer.length,
): Buffer {
  for (let at = from; at < to;) {
    const count = fs.readSync(descriptor, buffer, at, to - at, position + at - from);
    if (count === 0) throw new FailureError("changed-while-read", path);
    at += count;
  }
  return buffer;
}
