/** The one way to compare the bytes of two files. */
import { Buffer } from "node:buffer";
import fs from "node:fs/promises";
import { toFsPath } from "../../Model/Bytes.ts";
import { READ_FLAGS } from "./files.ts";

const CHUNK_BYTES = 1 << 19;
const chunks = [Buffer.allocUnsafeSlow(CHUNK_BYTES), Buffer.allocUnsafeSlow(CHUNK_BYTES)] as const;

/** Fills `chunk` unless the file ends first, and returns the number of bytes read. */
export type ReadChunk = (chunk: Buffer, position: number) => number;

/** Yields the size of each chunk that is equal, and returns whether all were. It stops at the first difference. */
export function* compareBytes(first: ReadChunk, second: ReadChunk): Generator<number, boolean> {
  for (let position = 0; ; position += CHUNK_BYTES) {
    const count = first(chunks[0], position);
    if (second(chunks[1], position) !== count || chunks[0].compare(chunks[1], 0, count, 0, count) !== 0) return false;
    yield count;
    if (count < CHUNK_BYTES) return true;
  }
}

/** Runs `compareBytes` to its end. `onBytes` may throw to stop it. */
export function haveSameBytes(first: ReadChunk, second: ReadChunk, onBytes: (count: number) => void): boolean {
  const steps = compareBytes(first, second);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    onBytes(step.value);
  }
}

/** Compares asynchronously, for a thread that must never block. It stops once `isWanted` returns false. */
export async function compareInBackground(
  files: readonly [string, string],
  isWanted: () => boolean,
): Promise<"identical" | "different" | "not-compared"> {
  const handles: fs.FileHandle[] = [];
  try {
    for (const file of files) handles.push(await fs.open(toFsPath(file), READ_FLAGS));
    while (isWanted()) {
      const [a, b] = await Promise.all(handles.map(readChunk));
      if (!a || !b || !a.equals(b)) return "different";
      if (a.length === 0) return "identical";
    }
  } catch {
    // The conflict question works without a result, and the copy itself reports a file that cannot be read.
  } finally {
    await Promise.allSettled(handles.map((handle) => handle.close()));
  }
  return "not-compared";
}

async function readChunk(handle: fs.FileHandle): Promise<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  // A share may give fewer bytes than were asked for, and the two files' chunks must stay in step.
  for (let count = 1; count > 0 && filled < CHUNK_BYTES; filled += count)
    count = (await handle.read(chunk, filled, CHUNK_BYTES - filled, null)).bytesRead;
  return chunk.subarray(0, filled);
}
