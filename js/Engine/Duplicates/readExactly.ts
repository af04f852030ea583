import type { Buffer } from "node:buffer";
import fs from "node:fs";
import { FailureError } from "../../Model/Failure.ts";

export const CHUNK_BYTES = 1 << 19;

/** Fills the buffer. A file that ends before that is no longer the one whose size was taken. */
export function readExactly(path: string, descriptor: number, buffer: Buffer, position: number): Buffer {
  for (let done = 0; done < buffer.length;) {
    const count = fs.readSync(descriptor, buffer, done, buffer.length - done, position + done);
    if (count === 0) throw new FailureError("changed-while-read", path);
    done += count;
  }
  return buffer;
}
