import { basename, dirname } from "node:path";
import { encodeBytes } from "../../../Model/Bytes.ts";
import { Flag, gatheredKey } from "../../../Model/Listing/EntryTable.ts";
import { TRASH } from "../../../Model/Location.ts";
import { listTrash } from "../../Trash/listTrash.ts";
import type { LocationFacts } from "../protocol.ts";
import type { WritableTable } from "../WritableTable.ts";
import { flagsOfMode, statusOfPath } from "./FolderAccess.ts";
import type { EntrySink, Source, SourceListener } from "./Source.ts";
import { type FolderWatch, watchFolder } from "./watchFolder.ts";

/** A volume's trash can appear at any time, and there is nothing to watch until it does. */
const LOOK_AGAIN_MS = 3000;
const POLL_SHARE = 50;

/** The items in every volume's trash, under their original names and dated by their deletion. */
export class TrashSource implements Source {
  readonly location = TRASH;
  readonly isGathered = true;
  private deletedAt = new Map<string, number>();
  private readonly reported = new Set<string>();
  private watches: FolderWatch[] = [];
  private nextPoll = 0;

  async scan(sink: EntrySink, listener: SourceListener, pause: () => Promise<void>): Promise<void> {
    const began = Date.now();
    const { items, folders, unreadable } = listTrash();
    this.nextPoll = began + (Date.now() - began) * POLL_SHARE;
    this.stopWatches();
    const onAnyChange = { ...listener, keyChanged: () => listener.rescan() };
    this.watches = folders.map((folder) => watchFolder(folder, { ...onAnyChange }));
    for (const failure of unreadable) if (!this.reported.has(failure.path)) listener.problem(failure);
    for (const { path } of unreadable) this.reported.add(path);
    this.deletedAt = new Map(items.map(({ path, deletedAt }) => [path, deletedAt]));
    for (const { path, originalPath, isOriginKnown } of items) {
      const place = isOriginKnown ? dirname(originalPath) : "";
      const key = encodeBytes(gatheredKey(basename(originalPath), { path, place }));
      sink(key, 0, key.length, Flag.LINK);
    }
    await pause();
  }

  describe(table: WritableTable, ids: Iterable<number>): void {
    for (const id of ids) {
      const path = table.origin(id)?.path ?? "";
      const { mode, ownerId, size, isMissing } = statusOfPath(path, false);
      const flags = isMissing ? Flag.GONE : Flag.DETAILED | (mode ? flagsOfMode(mode) : Flag.UNREADABLE);
      table.describe(id, flags, size, this.deletedAt.get(path) || 0, mode, ownerId);
    }
  }

  isCurrent(): boolean {
    return true;
  }

  facts(): LocationFacts {
    return { isWritable: false };
  }

  watch(listener: SourceListener): () => void {
    const timer = setInterval(() => Date.now() > this.nextPoll && listener.rescan(), LOOK_AGAIN_MS);
    return () => {
      clearInterval(timer);
      this.stopWatches();
    };
  }

  private stopWatches(): void {
    for (const watch of this.watches.splice(0)) watch.stop();
  }
}
