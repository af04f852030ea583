import type { Buffer } from "node:buffer";
import { FailureError } from "../../../Model/Failure.ts";
import type { FileReader } from "../../Fs/FileReader.ts";

export const CHUNK_BYTES = 1 << 19;

/** Fills the buffer between `from` and `to`. A file that ends too early has changed since its size was read. */
export function readExactly(
  path: string,
  reader: FileReader,
  buffer: Buffer,
  position: number,
  from = 0,
  to = buffer.length,
): Buffer {
  if (reader.fill(buffer, position, from, to) < to - from) throw new FailureError("changed-while-read", path);
  return buffer;
}
