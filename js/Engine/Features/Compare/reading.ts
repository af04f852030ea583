import { Buffer } from "node:buffer";
import fs from "node:fs";
import { FailureError, toFailure } from "../../../Model/Failure.ts";
import { FileReader } from "../../Fs/FileReader.ts";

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
    const opened: FileReader[] = [];
    const open = (file: string): FileReader => {
      const reader = FileReader.open(file);
      opened.push(reader);
      if (!fs.fstatSync(reader.descriptor).isFile()) throw new FailureError("changed-while-read", file);
      return reader;
    };
    try {
      const [a, b] = [reading(left, open), reading(right, open)];
      for (let position = 0; ; position += CHUNK_BYTES) {
        const count = reading(left, () => a.fill(this.first, position));
        if (reading(right, () => b.fill(this.second, position)) !== count) return false;
        if (this.first.compare(this.second, 0, count, 0, count) !== 0) return false;
        await this.afterChunk(count);
        if (count < CHUNK_BYTES) return true;
      }
    } finally {
      for (const reader of opened) reader.close();
    }
  }
}
