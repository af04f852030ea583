import { Buffer } from "node:buffer";
import fs from "node:fs";
import { bestEffort } from "../../../Model/Failure.ts";
import { writeBack } from "../../Jobs/Copy/content.ts";
import { writeAll } from "../../Fs/files.ts";

const BUFFER_BYTES = 1 << 20;
const WRITE_BACK_BYTES = 8 << 20;

/** The archive itself could not be written, so skipping the current file would not help. */
export class OutputError extends Error {}

/** A seekable file, written through a buffer. It is not opened until the buffer has to be written out. */
export class Output {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  private descriptor?: number;
  private buffered = 0;
  private written = 0;
  private writtenBack = 0;

  constructor(private readonly open: () => number) {}

  get position(): number {
    return this.written + this.buffered;
  }

  write(bytes: Buffer): void {
    for (let done = 0; done < bytes.length;) {
      const count = bytes.copy(this.buffer, this.buffered, done);
      done += count;
      this.buffered += count;
      if (this.buffered === BUFFER_BYTES) this.drain();
    }
  }

  overwrite(position: number, bytes: Buffer): void {
    if (position >= this.written) return void bytes.copy(this.buffer, position - this.written);
    this.drain();
    this.use((descriptor) => writeAll(descriptor, bytes, position));
  }

  /** Forgets everything from `position` on. */
  rewind(position: number): void {
    if (position < this.written) {
      this.use((descriptor) => fs.ftruncateSync(descriptor, position));
      this.written = this.writtenBack = position;
    }
    this.buffered = position - this.written;
  }

  /** Passes everything written so far to `receive`, in order. The file must be open for reading too. */
  readOut(receive: (piece: Buffer) => void): void {
    const piece = Buffer.allocUnsafe(Math.min(BUFFER_BYTES, this.written));
    for (let at = 0; at < this.written;) {
      const count = this.use((descriptor) => fs.readSync(descriptor, piece, 0, piece.length, at));
      if (count === 0) throw new OutputError("cut short", { cause: new Error("A scratch file was cut short") });
      receive(piece.subarray(0, count));
      at += count;
    }
    receive(this.buffer.subarray(0, this.buffered));
  }

  /** Writes what is buffered and returns the descriptor, which the caller must close. */
  finish(): number {
    this.drain();
    const descriptor = this.use((open) => open);
    this.descriptor = undefined;
    return descriptor;
  }

  abandon(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) bestEffort(() => fs.closeSync(descriptor));
  }

  private drain(): void {
    this.use((descriptor) => {
      writeAll(descriptor, this.buffer, this.written, this.buffered);
      this.written += this.buffered;
      this.buffered = 0;
      if (this.written - this.writtenBack >= WRITE_BACK_BYTES) this.writtenBack = writeBack(descriptor, this.written);
    });
  }

  private use<T>(action: (descriptor: number) => T): T {
    try {
      return action((this.descriptor ??= this.open()));
    } catch (cause) {
      throw new OutputError("The archive could not be written", { cause });
    }
  }
}
