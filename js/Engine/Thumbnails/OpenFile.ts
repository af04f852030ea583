import { Buffer } from "node:buffer";
import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import { FailureError } from "../../Model/Failure.ts";
import type { Stamp } from "./protocol.ts";

/** A regular file, open for reading. Anything else is refused. */
export class OpenFile {
  readonly fd: number;
  readonly stamp: Stamp;

  constructor(path: string) {
    if (!fs.statSync(toFsPath(path)).isFile()) throw new FailureError("unsupported", path);
    // Should a FIFO have taken its place just now, this does not wait for a writer.
    this.fd = fs.openSync(toFsPath(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      const stats = fs.fstatSync(this.fd, { bigint: true });
      if (!stats.isFile()) throw new FailureError("unsupported", path);
      this.stamp = { path, size: Number(stats.size), modified: Number(stats.mtimeMs) };
    } catch (error) {
      this.close();
      throw error;
    }
  }

  readonly read = (at: number, length: number): Buffer => {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, this.stamp.size - at)));
    let filled = 0;
    for (let count = 1; count > 0 && filled < bytes.length; filled += count) {
      count = fs.readSync(this.fd, bytes, filled, bytes.length - filled, at + filled);
    }
    return bytes.subarray(0, filled);
  };

  close(): void {
    fs.closeSync(this.fd);
  }
}

export function withFile<Result>(path: string, use: (file: OpenFile) => Result): Result {
  const file = new OpenFile(path);
  try {
    return use(file);
  } finally {
    file.close();
  }
}
