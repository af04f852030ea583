/** Unpacking an archive into an empty folder. This needs no job. */
import type { Buffer } from "node:buffer";
import fs from "node:fs";
import { toFsPath } from "../../../Model/Bytes.ts";
import { FailureError, toFailure } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import type { Progress } from "../../Jobs/Job/Progress.ts";
import { bestEffort, childOf } from "../../Fs/files.ts";
import { FEW_FILES } from "../../Fs/flush.ts";
import { native } from "../../Fs/native.ts";
import { removeOwn } from "../../Fs/Remover.ts";
import { volumeOf } from "../../Fs/volume.ts";
import type { Archive, ArchiveEntry, ReadOptions } from "./Archive.ts";
import { withArchive } from "./openArchive.ts";
import { survey, type Amount, type Survey } from "./survey.ts";
import { pathBelow, TreeWriter } from "./TreeWriter.ts";
import { linkTextOf } from "./Zip/openZip.ts";

export interface UnpackOptions extends ReadOptions {
  /** The paths of the entries wanted, each with what is below it. They keep these paths, and others may appear too. */
  chosen?: ReadonlySet<string>;
  /** Any of these may throw to cancel. */
  progress?: Pick<Progress, "expect" | "beginFile" | "addBytes" | "endFile">;
  beforeWriting?: (amount: Amount) => void;
  /** If it returns, the work goes on although the bytes do not seem to fit. */
  onFull?: (bytes: number) => Promise<void>;
  /** `failed` is the password that did not fit. It throws to give up. */
  askPassword?: (failed?: string) => Promise<string>;
}

export type Unpacked = Pick<TreeWriter, "has" | "leftOut">;

/** Afterwards everything is flushed. If it throws, the folder is empty again. */
export async function unpack(file: string, folder: string, options: UnpackOptions = {}): Promise<Unpacked> {
  if (namesIn(folder).length > 0) throw new FailureError("not-empty", folder);
  const target = volumeOf(folder);
  const { freeBytes, maxFileBytes, canFlushAtOnce } = target;
  const { onFull = () => Promise.reject(new FailureError("no-space", file)) } = options;
  try {
    return await withArchive(file, options, async (archive) => {
      const surveyed = await survey(archive, file, { freeBytes, maxFileBytes, onFull }, options.chosen);
      const flushesAtOnce = canFlushAtOnce && surveyed.files + surveyed.folders > FEW_FILES;
      const writer = new TreeWriter(file, folder, target, !flushesAtOnce);
      // syncfs reports only the errors that arise after its descriptor was opened.
      const volume = flushesAtOnce ? fs.openSync(toFsPath(folder), "r") : undefined;
      try {
        await new Unpacking(file, writer, surveyed, options).run(archive);
        if (volume !== undefined) native().syncfs?.(volume);
      } finally {
        if (volume !== undefined) fs.closeSync(volume);
      }
      return writer;
    });
  } catch (error) {
    for (const name of bestEffort(() => namesIn(folder)) ?? []) bestEffort(() => removeOwn(childOf(folder, name)));
    throw error;
  }
}

class Unpacking {
  private password?: string;
  private files = 0;
  private bytes = 0;

  constructor(
    private readonly file: string,
    private readonly writer: TreeWriter,
    private readonly surveyed: Survey,
    private readonly options: UnpackOptions,
  ) {}

  async run(archive: Archive): Promise<void> {
    const { surveyed, writer } = this;
    const { progress, beforeWriting, breathe = () => undefined } = this.options;
    progress?.expect(surveyed.files, surveyed.bytes);
    try {
      beforeWriting?.(surveyed);
      for await (const entry of archive.entries()) {
        if (!surveyed.isNeeded(entry.path)) continue;
        progress?.beginFile(pathBelow(this.file, entry.path));
        await this.addWithPassword(entry);
        if (entry.kind === "folder") continue;
        this.files++;
        progress?.endFile();
      }
      await writer.finish(breathe);
    } finally {
      progress?.expect(this.files - surveyed.files, this.bytes - surveyed.bytes);
    }
  }

  /** Each entry may have a password of its own. */
  private async addWithPassword(entry: ArchiveEntry): Promise<void> {
    const { askPassword } = this.options;
    for (;;) {
      try {
        return await this.add(entry);
      } catch (error) {
        if (!askPassword || toFailure(error, "").code !== "archive-password") throw error;
        this.password = await askPassword(this.password);
      }
    }
  }

  private async add(entry: ArchiveEntry): Promise<void> {
    const { writer, password } = this;
    if (entry.kind === "folder") writer.addFolder(entry);
    else if (entry.kind === "special") writer.addSpecial(entry);
    else if (entry.kind === "link") writer.addLink(entry, entry.link ?? (await linkTextOf(entry, password)));
    else if (entry.sameAs !== undefined) await writer.addHardLink(entry, entry.sameAs);
    else await writer.addFile(entry, this.counted(entry.content(password)));
  }

  private async *counted(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const piece of pieces) {
      yield piece;
      this.bytes += piece.length;
      this.options.progress?.addBytes(piece.length);
      await this.options.breathe?.();
    }
  }
}
