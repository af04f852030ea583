import { Buffer } from "node:buffer";
import fs from "node:fs/promises";
import { toFsPath } from "../../Model/Bytes.ts";
import { READ_FLAGS } from "./files.ts";

type Comparison = "identical" | "different" | "not-compared";

const CHUNK_BYTES = 1 << 20;

/** Compares two files without blocking the thread, for as long as `isWanted` says so. */
export async function compareFiles(first: string, second: string, isWanted: () => boolean): Promise<Comparison> {
  const handles: fs.FileHandle[] = [];
  try {
    for (const file of [first, second]) handles.push(await fs.open(toFsPath(file), READ_FLAGS));
    while (isWanted()) {
      const [a, b] = await Promise.all(handles.map(readChunk));
      if (!a || !b || !a.equals(b)) return "different";
      if (a.length === 0) return "identical";
    }
  } catch {
    // The question stands without this detail; the copy itself reports a file that cannot be read.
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
