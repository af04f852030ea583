import type { Buffer } from "node:buffer";
import fs from "node:fs";
import { toFsPath } from "../../../Model/Bytes.ts";
import { FailureError } from "../../../Model/Failure.ts";
import { FileReader, READ_THROUGH_LINKS } from "../../Fs/FileReader.ts";
import type { Stamp } from "./protocol.ts";

/** A regular file, open for reading. Anything else is refused. */
export class OpenFile {
  readonly fd: number;
  readonly stamp: Stamp;
  private readonly reader: FileReader;

  constructor(path: string) {
    if (!fs.statSync(toFsPath(path)).isFile()) throw new FailureError("unsupported", path);
    this.reader = FileReader.open(path, READ_THROUGH_LINKS);
    this.fd = this.reader.descriptor;
    try {
      const stats = fs.fstatSync(this.fd, { bigint: true });
      if (!stats.isFile()) throw new FailureError("unsupported", path);
      this.stamp = { path, size: Number(stats.size), modified: Number(stats.mtimeMs) };
    } catch (error) {
      this.close();
      throw error;
    }
  }

  readonly read = (at: number, length: number): Buffer =>
    this.reader.read(at, Math.max(0, Math.min(length, this.stamp.size - at)));

  close(): void {
    this.reader.close();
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
