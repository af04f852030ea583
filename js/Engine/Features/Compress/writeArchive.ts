import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { toFsPath } from "../../../Model/Bytes.ts";
import { bestEffort } from "../../../Model/Failure.ts";
import { isWithin } from "../../../Model/Location.ts";
import { CANNOT_HOLD } from "../../Jobs/Copy/attributes.ts";
import { confirmWritten, createFlagsOn, finishUpload } from "../../Jobs/Copy/readBack.ts";
import type { Job } from "../../Jobs/Job/Job.ts";
import { outermost } from "../../Jobs/Plans/chosen.ts";
import { Staging } from "../../Jobs/Plans/Staging.ts";
import { childOf, permissionsOf, statOf, tolerating, writeAll } from "../../Fs/files.ts";
import { CANNOT_SEEK, FileWriter } from "../../Fs/FileWriter.ts";
import { flushOpenFile } from "../../Fs/flush.ts";
import { openScratchFile } from "../../Fs/scratchFile.ts";
import { volumeOf } from "../../Fs/volume.ts";
import { Gzip } from "./Gzip.ts";
import { Output, OutputError } from "./Output.ts";
import { Packer } from "./Packer.ts";
import type { CompressRequest } from "./protocol.ts";
import { TarWriter } from "./TarWriter.ts";
import { ZipWriter } from "./ZipWriter.ts";

/** Writes and flushes the archive as `file`, and returns the number of its entries. */
export async function writeArchive(job: Job, request: CompressRequest, file: string): Promise<number> {
  const { mode, canSeek } = tryNewFile(job.part(Staging), request.destination);
  const volume = volumeOf(request.destination);
  const create = (): number => fs.openSync(toFsPath(file), createFlagsOn(volume), 0o600);
  // The writers seek back to complete a header or drop an entry. If the share cannot seek, they use a local file.
  const [output, directory] = [new Output(canSeek ? create : openScratchFile), new Output(openScratchFile)];
  try {
    const writer = request.format === "zip" ? new ZipWriter(output, directory) : new TarWriter(new Gzip(output));
    const packer = new Packer(job, writer);
    const sources = outermost(request.sources);
    const base = commonFolder(sources);
    for (const source of sources) await packer.pack(source, path.relative(base, source).replaceAll(path.sep, "/"));
    job.progress.setState("flushing");
    writer.finish();
    const size = output.position;
    const descriptor = canSeek ? output.finish() : create();
    closing(descriptor, () => {
      if (!canSeek) upload(job, output, new FileWriter(descriptor));
      tolerating(CANNOT_HOLD, () => fs.fchmodSync(descriptor, mode));
      flushOpenFile(descriptor);
      finishUpload(descriptor, volume);
    });
    const shownAs = childOf(request.destination, request.name);
    if (!volume.isLocal) confirmWritten(file, { size }, { shownAs, onBytes: () => job.progress.addBytes(0) });
    return packer.count;
  } catch (error) {
    throw error instanceof OutputError ? error.cause : error;
  } finally {
    output.abandon();
    directory.abandon();
  }
}

function upload(job: Job, archive: Output, writer: FileWriter): void {
  archive.readOut((piece) => {
    writer.write(piece);
    // Each call counts as progress, and lets the job be paused or cancelled.
    job.progress.addBytes(0);
  });
}

/** A server may report a failed write only on closing, but that must not hide an earlier error. */
function closing<T>(descriptor: number, use: () => T): T {
  let result: T;
  try {
    result = use();
  } catch (error) {
    bestEffort(() => fs.closeSync(descriptor));
    throw error;
  }
  fs.closeSync(descriptor);
  return result;
}

/** Items from several folders keep their paths below this one, so that no two have the same name. */
function commonFolder(items: string[]): string {
  let folder = path.dirname(items[0] ?? "");
  for (const item of items)
    while (!isWithin(item, folder) && path.dirname(folder) !== folder) folder = path.dirname(folder);
  return folder;
}

/**
 * Creates a probe file to learn which mode a new file gets, and whether it can be rewritten and truncated. This
 * respects a default access control list, and fails on a read-only folder before any work is done.
 */
function tryNewFile(staging: Staging, folder: string): { mode: number; canSeek: boolean } {
  const probe = staging.temporaryIn(folder);
  try {
    const descriptor = fs.openSync(toFsPath(probe), "wx");
    const rewrite = (): void => {
      writeAll(descriptor, Buffer.of(0, 0), 0);
      writeAll(descriptor, Buffer.of(1), 0);
      fs.ftruncateSync(descriptor, 1);
    };
    const canSeek = closing(descriptor, () => tolerating(CANNOT_SEEK, rewrite));
    return { mode: permissionsOf(statOf(probe)), canSeek };
  } finally {
    staging.discard(probe);
  }
}
