import type { Buffer } from "node:buffer";
import type { ArchiveWriter, EntryToPack } from "./ArchiveWriter.ts";
import { crc32 } from "../../../Model/crc32.ts";
import { deflatePiece, isCompressedName, tailOf } from "./deflate.ts";
import type { Output } from "./Output.ts";
import { centralHeader, endRecords, localHeader, type ZipEntry } from "./zipRecords.ts";

export class ZipWriter implements ArchiveWriter {
  private count = 0;

  /** `directory` gathers the central directory, which would otherwise fill the memory. */
  constructor(
    private readonly output: Output,
    private readonly directory: Output,
  ) {}

  addFile(entry: EntryToPack, pieces: Iterable<Buffer>): void {
    const size = Number(entry.stats.size);
    this.add(entry, size, pieces, size > 0 && !isCompressedName(entry.name));
  }

  addFolder({ name, stats }: EntryToPack): void {
    this.add({ name: `${name}/`, stats }, 0, [], false);
  }

  addLink(entry: EntryToPack, text: Buffer): void {
    this.add(entry, text.length, [text], false);
  }

  finish(): void {
    const offset = this.output.position;
    this.directory.readOut((piece) => this.output.write(piece));
    this.output.write(endRecords(this.count, offset, this.directory.position));
  }

  /** The header is rewritten afterwards. A data descriptor would avoid that, but not every reader supports one. */
  private add({ name, stats }: EntryToPack, size: number, pieces: Iterable<Buffer>, isDeflated: boolean): void {
    const { output } = this;
    const entry: ZipEntry = { name, stats, offset: output.position, isDeflated, crc: 0, size, packedSize: 0 };
    try {
      output.write(localHeader(entry));
      this.writeContent(entry, pieces);
    } catch (error) {
      output.rewind(entry.offset);
      throw error;
    }
    if (size > 0) output.overwrite(entry.offset, localHeader(entry));
    this.directory.write(centralHeader(entry));
    this.count++;
  }

  private writeContent(entry: ZipEntry, pieces: Iterable<Buffer>): void {
    let left = entry.size;
    let dictionary: Buffer | undefined;
    for (const piece of pieces) {
      left -= piece.length;
      let packed = entry.isDeflated ? deflatePiece(piece, left === 0, dictionary) : piece;
      if (piece.length === entry.size && packed.length >= piece.length) [packed, entry.isDeflated] = [piece, false];
      if (entry.isDeflated && left > 0) dictionary = tailOf(piece);
      entry.crc = crc32(piece, entry.crc);
      entry.packedSize += packed.length;
      this.output.write(packed);
    }
  }
}
