import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { FailureError } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import { versionOf } from "../../Jobs/Copy/manifest.ts";
import { isTemporaryName } from "../../Jobs/Copy/temporaryName.ts";
import type { Job } from "../../Jobs/Job/Job.ts";
import { withReader, type FileReader } from "../../Fs/FileReader.ts";
import { childOf, nodeTypeOf, linkText, statOf, type Stats } from "../../Fs/files.ts";
import type { ArchiveWriter } from "./ArchiveWriter.ts";
import { DEFLATE_CHUNK_BYTES } from "./deflate.ts";
import { OutputError } from "./Output.ts";

/** Puts trees into an archive. Each item goes in whole, as it was at one moment, or is left out and reported. */
export class Packer {
  count = 0;
  private readonly buffer = Buffer.allocUnsafeSlow(DEFLATE_CHUNK_BYTES);

  constructor(
    private readonly job: Job,
    private readonly writer: ArchiveWriter,
  ) {}

  async pack(item: string, name: string): Promise<void> {
    if (isTemporaryName(path.basename(item)))
      return void this.job.notDone.push({ path: item, failure: { code: "unfinished", path: item } });
    const children = await this.job.attempt(item, () => {
      try {
        return this.add(item, name);
      } catch (error) {
        if (error instanceof OutputError) return error;
        throw error;
      }
    });
    if (children instanceof OutputError) throw children;
    for (const child of children ?? [])
      if (!isTemporaryName(child)) await this.pack(childOf(item, child), `${name}/${child}`);
  }

  /** Returns the names of the item's children, if it is a folder. */
  private add(item: string, name: string): string[] {
    const { job, writer } = this;
    job.progress.beginFile(item);
    const entry = { name, stats: statOf(item) };
    const kind = nodeTypeOf(entry.stats);
    const children = kind === "folder" ? namesIn(item).sort() : [];
    if (kind === "folder") writer.addFolder(entry);
    else if (kind === "link") writer.addLink(entry, linkText(item));
    else if (kind === "file") {
      if (writer.addHardLink?.(entry)) job.progress.addBytes(Number(entry.stats.size));
      else this.addFile(item, name);
    } else if (!writer.addSpecial?.(entry)) {
      job.notDone.push({ path: item, failure: { code: "unsupported", path: item } });
      job.progress.expect(-1);
      return [];
    }
    if (kind !== "folder") job.progress.endFile();
    this.count++;
    return children;
  }

  private addFile(file: string, name: string): void {
    withReader(file, (reader) => {
      const stats = fs.fstatSync(reader.descriptor, { bigint: true });
      if (nodeTypeOf(stats) !== "file") throw new FailureError("changed-while-read", file);
      this.writer.addFile({ name, stats }, this.piecesOf(file, reader, stats));
    });
  }

  private *piecesOf(file: string, reader: FileReader, stats: Stats): Generator<Buffer> {
    const size = Number(stats.size);
    for (let position = 0; ;) {
      const count = reader.readSome(this.buffer, 0, DEFLATE_CHUNK_BYTES, position);
      if (count === 0 && position === size) break;
      position += count;
      if (count === 0 || position > size) throw new FailureError("changed-while-read", file);
      yield this.buffer.subarray(0, count);
      this.job.progress.addBytes(count);
    }
    if (versionOf(fs.fstatSync(reader.descriptor, { bigint: true }), false) !== versionOf(stats, false))
      throw new FailureError("changed-while-read", file);
  }
}
