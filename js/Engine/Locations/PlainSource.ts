import { encodeBytes } from "../../Model/Bytes.ts";
import { Flag } from "../../Model/Listing/EntryTable.ts";
import type { EntrySink } from "../Fs/disk.ts";
import type { SourceOrder } from "../Listing/protocol.ts";
import type { Source, SourceListener } from "../Listing/Source.ts";
import { WritableTable } from "../Listing/Table/WritableTable.ts";
import type { ItemStat, NamedStat } from "./Provider.ts";

const ENTRIES_AT_ONCE = 1024;

/** Lists a location by its provider's `readDir`. It is read again on request and after each job. */
export class PlainSource implements Source {
  readonly isGathered = false;
  private entries = new Map<string, ItemStat>();
  private listener?: SourceListener;

  constructor(
    readonly location: string,
    private readonly readDir: () => NamedStat[] | Promise<NamedStat[]>,
  ) {}

  async scan(sink: EntrySink, _: SourceListener, pause: () => Promise<void>): Promise<void> {
    const entries = await this.readDir();
    this.entries = new Map(entries.map((entry) => [entry.name, entry]));
    for (const [index, { name, flags }] of entries.entries()) {
      const bytes = encodeBytes(name);
      sink(bytes, 0, bytes.length, flags);
      if ((index + 1) % ENTRIES_AT_ONCE === 0) await pause();
    }
  }

  /** Gives no mode, because an entry has no owner here. */
  describe(table: WritableTable, ids: Iterable<number>): void {
    for (const id of ids) {
      const entry = this.entries.get(table.name(id));
      if (entry) table.describe(id, entry.flags | Flag.DETAILED, entry.size, entry.modified);
      else table.describe(id, Flag.GONE);
    }
  }

  watch(listener: SourceListener): () => void {
    this.listener = listener;
    return () => (this.listener = undefined);
  }

  obey({ type }: SourceOrder | { type: "refresh" }): void {
    if (type === "files-changed") this.listener?.rescan();
  }
}
