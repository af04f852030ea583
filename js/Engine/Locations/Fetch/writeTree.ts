/** Writing the entries of a tree into an empty folder. This needs no job. */
import type { Buffer } from "node:buffer";
import fs from "node:fs";
import { toFsPath } from "../../../Model/Bytes.ts";
import { bestEffort, FailureError, toFailure } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import { childOf } from "../../Fs/files.ts";
import { FEW_FILES } from "../../Fs/flush.ts";
import { native } from "../../Fs/native.ts";
import { removeOwn } from "../../Fs/Remover.ts";
import { volumeOf } from "../../Fs/volume.ts";
import type { FetchOptions, Fetched } from "../Provider.ts";
import { survey, type Survey } from "./survey.ts";
import { type TreeEntry, linkTextOf, type Tree } from "./TreeEntry.ts";
import { pathBelow, TreeWriter } from "./TreeWriter.ts";

/** Everything is flushed when this returns. If it throws, the folder is empty again. */
export async function writeTree(
  tree: Tree,
  container: string,
  folder: string,
  options: FetchOptions,
): Promise<Fetched> {
  if (namesIn(folder).length > 0) throw new FailureError("not-empty", folder);
  const target = volumeOf(folder);
  const { freeBytes, maxFileBytes, canFlushAtOnce } = target;
  const { onFull = () => Promise.reject(new FailureError("no-space", container)) } = options;
  try {
    const surveyed = await survey(tree, container, { freeBytes, maxFileBytes, onFull }, options.chosen);
    const flushesAtOnce = canFlushAtOnce && surveyed.files + surveyed.folders > FEW_FILES;
    const writer = new TreeWriter(container, folder, target, !flushesAtOnce);
    // syncfs reports only the errors that arise after its descriptor was opened.
    const volume = flushesAtOnce ? fs.openSync(toFsPath(folder), "r") : undefined;
    try {
      await new Writing(container, writer, surveyed, options).run(tree);
      if (volume !== undefined) native().syncfs?.(volume);
    } finally {
      if (volume !== undefined) fs.closeSync(volume);
    }
    return writer;
  } catch (error) {
    for (const name of bestEffort(() => namesIn(folder)) ?? []) bestEffort(() => removeOwn(childOf(folder, name)));
    throw error;
  }
}

class Writing {
  private password?: string;
  private files = 0;
  private bytes = 0;

  constructor(
    private readonly container: string,
    private readonly writer: TreeWriter,
    private readonly surveyed: Survey,
    private readonly options: FetchOptions,
  ) {}

  async run(tree: Tree): Promise<void> {
    const { surveyed, writer } = this;
    const { progress, beforeWriting, breathe = () => undefined } = this.options;
    progress?.expect(surveyed.files, surveyed.bytes);
    try {
      beforeWriting?.(surveyed);
      for await (const entry of tree.entries()) {
        if (!surveyed.isNeeded(entry.path)) continue;
        // The tree is read a second time here, and need not be what was surveyed.
        if (entry.isUnsafe) throw new FailureError("archive-unsafe", this.container);
        progress?.beginFile(pathBelow(this.container, entry.path));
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
  private async addWithPassword(entry: TreeEntry): Promise<void> {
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

  private async add(entry: TreeEntry): Promise<void> {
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
