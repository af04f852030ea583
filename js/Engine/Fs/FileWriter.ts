import { Buffer } from "node:buffer";
import fs from "node:fs";
import { tolerating, writeAll } from "./files.ts";

/** The errors of a file that can only be written sequentially: rclone gives ESPIPE or EPERM, GVfs ENOTSUP. */
export const CANNOT_SEEK = ["ESPIPE", "ENOTSUP", "EOPNOTSUPP", "ENOSYS", "EPERM"];

const ZEROS = Buffer.alloc(128 << 10);

/** Writes a new file from start to end. A gap becomes a hole, or zeros where the file cannot seek. */
export class FileWriter {
  private makesHoles = true;
  /** Whether the file accepts positioned writes. Known after the first write. */
  private takesPositions?: boolean;

  /** `end` is the number of bytes that are in the file already, and the descriptor's offset. */
  constructor(
    private readonly descriptor: number,
    private end = 0,
  ) {}

  /** `position` is at or after the end of what has been written. */
  write(bytes: Buffer, position = this.end): void {
    if (bytes.length === 0) return;
    if (position > this.end && this.tryHole(() => writeAll(this.descriptor, bytes, position))) {
      this.takesPositions = true;
      this.end = position + bytes.length;
      return;
    }
    this.appendZerosUpTo(position);
    this.append(bytes);
  }

  /** Gives the file its size, in case it ends in a gap. */
  finish(size: number): void {
    if (size > this.end && !this.tryHole(() => fs.ftruncateSync(this.descriptor, size))) this.appendZerosUpTo(size);
  }

  private tryHole(make: () => void): boolean {
    return (this.makesHoles &&= this.takesPositions !== false && tolerating(CANNOT_SEEK, make));
  }

  private appendZerosUpTo(position: number): void {
    while (this.end < position) this.append(ZEROS.subarray(0, position - this.end));
  }

  private append(bytes: Buffer): void {
    const writeAtEnd = (): void => writeAll(this.descriptor, bytes, this.end);
    if (this.takesPositions) writeAtEnd();
    this.takesPositions ??= tolerating(["ESPIPE"], writeAtEnd);
    if (!this.takesPositions)
      for (let done = 0; done < bytes.length;)
        done += fs.writeSync(this.descriptor, bytes, done, bytes.length - done, null);
    this.end += bytes.length;
  }
}
