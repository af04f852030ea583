import fs from "node:fs";
import path from "node:path";
import { toFsPath } from "../../Model/Bytes.ts";
import type { Job } from "../Jobs/Job.ts";
import { outermost } from "../Plans/chosen.ts";
import { Staging } from "../Plans/Staging.ts";
import { isWithin, permissionsOf, statOf } from "../System/files.ts";
import { Gzip } from "./Gzip.ts";
import { Output, OutputError } from "./Output.ts";
import { Packer } from "./Packer.ts";
import type { CompressRequest } from "./protocol.ts";
import { TarWriter } from "./TarWriter.ts";
import { ZipWriter } from "./ZipWriter.ts";

/** Writes and flushes the archive as `file`, and returns the number of its entries. */
export async function writeArchive(job: Job, request: CompressRequest, file: string): Promise<number> {
  const staging = job.part(Staging);
  const mode = modeOfNewFile(staging, request.destination);
  const spool = staging.temporaryIn(request.destination);
  const [output, directory] = [new Output(file), new Output(spool)];
  try {
    const writer = request.format === "zip" ? new ZipWriter(output, directory) : new TarWriter(new Gzip(output));
    const packer = new Packer(job, writer);
    const sources = outermost(request.sources);
    const base = commonFolder(sources);
    for (const source of sources) await packer.pack(source, path.relative(base, source).replaceAll(path.sep, "/"));
    job.progress.setState("flushing");
    writer.finish();
    output.seal(mode);
    return packer.count;
  } catch (error) {
    throw error instanceof OutputError ? error.cause : error;
  } finally {
    output.abandon();
    directory.abandon();
    staging.discard(spool);
  }
}

/** Items from several folders keep their paths below this one, so that no two have the same name. */
function commonFolder(items: string[]): string {
  let folder = path.dirname(items[0] ?? "");
  for (const item of items)
    while (!isWithin(item, folder) && path.dirname(folder) !== folder) folder = path.dirname(folder);
  return folder;
}

/** Found by making one: that heeds a default access control list, and refuses a read-only folder before any work. */
function modeOfNewFile(staging: Staging, folder: string): number {
  const probe = staging.temporaryIn(folder);
  try {
    fs.closeSync(fs.openSync(toFsPath(probe), "wx"));
    return permissionsOf(statOf(probe));
  } finally {
    staging.discard(probe);
  }
}
