import { Buffer } from "node:buffer";
import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import { FailureError, toFailure } from "../../Model/Failure.ts";
import { READ_FLAGS } from "../System/files.ts";

const CHUNK_BYTES = 256 * 1024;

/** With two items at hand, an error must say which of them is at fault. */
export function reading<T>(item: string, read: (item: string) => T): T {
  try {
    return read(item);
  } catch (error) {
    const { code, path, detail } = toFailure(error, item);
    throw new FailureError(code, path, detail);
  }
}

/** Compares one pair of files at a time, up to their first difference. */
export class ContentReader {
  private readonly first = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  private readonly second = Buffer.allocUnsafeSlow(CHUNK_BYTES);

  constructor(private readonly afterChunk: (bytes: number) => Promise<void>) {}

  async isSame(left: string, right: string): Promise<boolean> {
    const opened: number[] = [];
    const open = (file: string): number => {
      const descriptor = fs.openSync(toFsPath(file), READ_FLAGS);
      opened.push(descriptor);
      if (!fs.fstatSync(descriptor).isFile()) throw new FailureError("changed-while-read", file);
      return descriptor;
    };
    try {
      const [a, b] = [reading(left, open), reading(right, open)];
      for (;;) {
        const count = reading(left, () => fill(a, this.first));
        if (reading(right, () => fill(b, this.second)) !== count) return false;
        if (this.first.compare(this.second, 0, count, 0, count) !== 0) return false;
        await this.afterChunk(count);
        if (count < CHUNK_BYTES) return true;
      }
    } finally {
      for (const descriptor of opened) fs.closeSync(descriptor);
    }
  }
}

function fill(descriptor: number, target: Buffer): number {
  let filled = 0;
  for (let count = 1; count > 0 && filled < target.length; filled += count)
    count = fs.readSync(descriptor, target, filled, target.length - filled, null);
  return filled;
}
