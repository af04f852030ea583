import { setTimeout as sleep } from "node:timers/promises";
import { encodeBytes } from "../../../../Model/Bytes.ts";
import { FailureError, errorOf } from "../../../../Model/Failure.ts";
import { Flag } from "../../../../Model/Listing/EntryTable.ts";
import type { EntrySink } from "../../../Fs/disk.ts";
import type { LocationFacts, SourceOrder, SourceReport } from "../../../Listing/protocol.ts";
import type { Source, SourceListener } from "../../../Listing/Source.ts";
import type { WritableTable } from "../../../Listing/WritableTable.ts";
import { Catalogue } from "./Catalogue.ts";
import type { TreeItem } from "./EntryTree.ts";
import type { ArchiveOptions } from "./protocol.ts";

/** Most archives are read within this time, and so are known to be whole before anything of them is shown. */
const PATIENCE_MS = 400;
const LOOK_AGAIN_MS = 50;
const KEYS_AT_ONCE = 1024;

/** An archive has a thread to itself, so these go with its last listing. */
const catalogues = new Map<string, Catalogue>();

/** One folder inside an archive. While the archive is being read, it has the entries that are known so far. */
export class ArchiveSource implements Source {
  readonly isGathered = false;
  private readonly catalogue: Catalogue;
  private children?: Map<string, TreeItem>;

  constructor(
    readonly location: string,
    archive: string,
    private readonly inner: string,
  ) {
    this.catalogue = catalogues.get(archive) ?? new Catalogue(archive);
    catalogues.set(archive, this.catalogue);
  }

  async scan(sink: EntrySink, _: SourceListener, pause: () => Promise<void>): Promise<void> {
    const { catalogue } = this;
    while (catalogue.report.state === "running" && !this.hasEnoughToShow()) {
      await Promise.race([catalogue.reading, sleep(LOOK_AGAIN_MS)]);
    }
    const { state, failure } = catalogue.report;
    if (failure) throw errorOf(failure);
    if (state === "stopped") return;
    const folder = catalogue.tree.at(this.inner);
    if (!folder?.children) throw new FailureError(folder ? "not-a-folder" : "not-found", this.location);
    this.children = folder.children;
    // The reading goes on during each pause, and what it adds is for the next scan.
    for (const [index, [name, { flags }]] of [...folder.children].entries()) {
      const bytes = encodeBytes(name);
      sink(bytes, 0, bytes.length, flags);
      if ((index + 1) % KEYS_AT_ONCE === 0) await pause();
    }
  }

  /** Gives no mode, because an entry has no owner here, and nothing that could be changed or opened as a file. */
  describe(table: WritableTable, ids: Iterable<number>): void {
    for (const id of ids) {
      const item = this.children?.get(table.name(id));
      if (item) table.describe(id, item.flags | Flag.DETAILED, item.size, item.modified);
      else table.describe(id, Flag.GONE);
    }
  }

  isCurrent(): boolean {
    if (this.catalogue.report.state === "done") this.catalogue.check();
    return true;
  }

  facts(): LocationFacts {
    return { isWritable: false };
  }

  report(): SourceReport {
    return this.catalogue.report;
  }

  obey(order: SourceOrder | { type: "refresh" }): void {
    if (order.type === "configure") this.catalogue.chooseEncoding((order.options as ArchiveOptions).encoding);
  }

  watch(listener: SourceListener): () => void {
    return this.catalogue.watch(() => listener.rescan());
  }

  private hasEnoughToShow(): boolean {
    const { tree, startedAt } = this.catalogue;
    const item = tree.at(this.inner);
    return performance.now() > startedAt + PATIENCE_MS && item !== undefined && item.children?.size !== 0;
  }
}
