import { basename } from "node:path";
import { transferableAbortController } from "node:util";
import { encodeBytes } from "../../../Model/Bytes.ts";
import { toFailure } from "../../../Model/Failure.ts";
import type { Finding } from "../../../Model/Finding.ts";
import { Flag, gatheredKey } from "../../../Model/Listing/EntryTable.ts";
import { Pacer } from "../../../Model/Pacer.ts";
import type { LocationFacts, SourceOrder, SourceReport } from "../protocol.ts";
import type { WritableTable } from "../WritableTable.ts";
import type { Finder, Findings } from "./Finder.ts";
import { flagsOfMode, statusOfPath } from "./FolderAccess.ts";
import type { EntrySink, Source, SourceListener } from "./Source.ts";

const MOST_UNREADABLE = 200;
const KEYS_AT_ONCE = 512;
const STARTING: SourceReport = { state: "running", unreadable: [], unreadableCount: 0 };

/** The entries that a finder comes up with, while it runs and afterwards. */
export class FoundSource implements Source {
  readonly isGathered = true;
  /** While a run is repeated, those of the run before are still among them. */
  private keys = new Set<string>();
  private current = STARTING;
  private running?: AbortController;
  private lastRunMs = Infinity;
  private listener?: SourceListener;

  constructor(
    readonly location: string,
    private readonly finding: Finding,
    private readonly finder: Finder,
  ) {}

  async scan(sink: EntrySink, _: SourceListener, pause: () => Promise<void>): Promise<void> {
    for (const [index, key] of [...this.keys].entries()) {
      const bytes = encodeBytes(key);
      // As a link it is looked at before it is shown, and so one that has gone does not flash up.
      sink(bytes, 0, bytes.length, Flag.LINK);
      if (index % KEYS_AT_ONCE === 0) await pause();
    }
  }

  describe(table: WritableTable, ids: Iterable<number>): void {
    for (const id of ids) {
      const { mode, ownerId, size, modified, isMissing } = statusOfPath(table.origin(id)?.path ?? "", false);
      const flags = isMissing ? Flag.GONE : Flag.DETAILED | (mode ? flagsOfMode(mode) : Flag.UNREADABLE);
      table.describe(id, flags, size, modified, mode, ownerId);
    }
  }

  isCurrent(): boolean {
    return true;
  }

  facts(): LocationFacts {
    return { isWritable: false };
  }

  report(): SourceReport {
    return this.current;
  }

  obey({ type }: SourceOrder | { type: "refresh" }): void {
    const isCheap = this.current.state === "done" && this.lastRunMs < this.finder.repeatsWithinMs;
    if (type === "stop") this.stop();
    else if (type === "refresh" || isCheap) void this.run();
    if (type === "files-changed") this.listener?.rescan();
  }

  watch(listener: SourceListener): () => void {
    const isFirstUse = !this.listener;
    this.listener = listener;
    if (isFirstUse) void this.run();
    else this.obey({ type: "files-changed" });
    return () => this.stop();
  }

  private stop(): void {
    this.running?.abort();
    if (this.current.state === "running") this.tell({ state: "stopped" });
  }

  private tell(news: Partial<SourceReport>): void {
    this.current = { ...this.current, ...news };
    this.listener?.reportChanged();
  }

  private async run(): Promise<void> {
    this.running?.abort();
    const { signal } = (this.running = transferableAbortController());
    const began = performance.now();
    const keys = new Set<string>();
    this.tell({ ...STARTING, failure: undefined });
    try {
      await this.finder.find(this.finding, this.findingsFor(keys, signal));
      if (signal.aborted) return;
      if (keys.size < this.keys.size) this.listener?.rescan();
      this.keys = keys;
      this.lastRunMs = performance.now() - began;
      this.tell({ state: "done" });
    } catch (error) {
      if (!signal.aborted) this.tell({ state: "failed", failure: toFailure(error, this.finding.folder) });
    }
  }

  private findingsFor(keys: Set<string>, signal: AbortSignal): Findings<unknown> {
    const pacer = new Pacer(setImmediate);
    signal.addEventListener("abort", () => pacer.cancel());
    return {
      signal,
      breathe: () => pacer.breathe(),
      add: (found) => {
        if (signal.aborted) return;
        const key = gatheredKey(basename(found.path), found);
        keys.add(key);
        if (!this.keys.has(key)) this.listener?.keyChanged(encodeBytes(key));
        this.keys.add(key);
      },
      unreadable: (failure) => {
        const { unreadable, unreadableCount } = this.current;
        const listed = unreadable.length < MOST_UNREADABLE ? [...unreadable, failure] : unreadable;
        if (!signal.aborted) this.tell({ unreadable: listed, unreadableCount: unreadableCount + 1 });
      },
      tell: (detail) => void (signal.aborted || this.tell({ detail })),
    };
  }
}
