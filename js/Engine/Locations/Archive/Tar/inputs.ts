import { Buffer } from "node:buffer";
import zlib from "node:zlib";
import { PIECE_BYTES } from "../../Fetch/TreeEntry.ts";
import type { ArchiveFile } from "../Format/ArchiveFile.ts";

/** A tar's bytes, which are only ever read forwards. */
export interface TarInput {
  /** At most `most` bytes from a position that is not before the last one read; none at the end. */
  readAt(position: number, most: number): Buffer | Promise<Buffer>;
  /** Does not close the file, which belongs to whoever opened it. */
  close?(): Promise<unknown>;
}

export class PlainInput implements TarInput {
  constructor(private readonly file: ArchiveFile) {}

  readAt(position: number, most: number): Buffer {
    const length = Math.min(most, this.file.size - position);
    return length > 0 ? this.file.read(position, length) : Buffer.alloc(0);
  }
}

export class GzipInput implements TarInput {
  private readonly pieces: AsyncGenerator<Buffer, void>;
  private piece: Buffer = Buffer.alloc(0);
  private start = 0;

  constructor(private readonly file: ArchiveFile) {
    this.pieces = file.inflated(file.pieces(0, file.size), zlib.createGunzip({ chunkSize: PIECE_BYTES }));
  }

  async readAt(position: number, most: number): Promise<Buffer> {
    while (position >= this.start + this.piece.length) {
      await this.file.breathe();
      const next = await this.pieces.next();
      if (next.done) return Buffer.alloc(0);
      this.start += this.piece.length;
      this.piece = next.value;
    }
    return this.piece.subarray(position - this.start, position - this.start + most);
  }

  close(): Promise<unknown> {
    return this.pieces.return();
  }
}
