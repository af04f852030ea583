import { Buffer } from "node:buffer";
import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Sighting } from "../System/Disk.ts";
import { bestEffort } from "../System/files.ts";
import type { ScoutOrders, ScoutReport } from "./protocol.ts";

/** A walk that ends sooner would be over before the scout is up. */
const WORTH_A_SCOUT = { afterMs: 10, waiting: 16 };
const BATCH = 32;
const MOST_BATCHES = 3;
/** An older sighting might miss a change that the walker takes for seen. */
const FRESH_MS = 1000;

export interface Visit<Item> {
  item: Item;
  sighting?: Sighting;
}

/**
 * The folders that a walk has yet to read. Most of a walk is spent in the kernel, so in a long one a second thread reads
 * some of them ahead. The walker never waits for it, and reads for itself whatever has not come.
 */
export class FolderQueue<Item extends { path: string }> {
  /** The last comes next. */
  private readonly waiting: Item[] = [];
  private readonly lent: { items: Item[]; at: number }[] = [];
  private readonly returned: (Visit<Item> & { at: number })[] = [];
  private readonly began = performance.now();
  private mayStart: boolean;
  private scout?: { worker: Worker; port: MessagePort; isUp: boolean };

  constructor(
    private readonly root: string,
    mayScout: boolean,
    private readonly script = bestEffort(() => join(__dirname, "scout.js")),
  ) {
    this.mayStart = mayScout && process.platform === "linux";
  }

  add(item: Item): void {
    this.waiting.push(item);
  }

  next(): Visit<Item> | undefined {
    if (this.mayStart) this.startIfWorthIt();
    this.receive();
    this.lend();
    const visit = this.returned.pop();
    if (visit) return performance.now() - visit.at < FRESH_MS ? visit : { item: visit.item };
    const item = this.waiting.pop() ?? this.lent.findLast(({ items }) => items.length > 0)?.items.pop();
    return item && { item };
  }

  close(): void {
    this.scout?.port.close();
    void this.scout?.worker.terminate();
    this.scout = undefined;
  }

  private startIfWorthIt(): void {
    const { script, root } = this;
    if (
      !script ||
      this.waiting.length < WORTH_A_SCOUT.waiting ||
      performance.now() - this.began < WORTH_A_SCOUT.afterMs
    )
      return;
    this.mayStart = false;
    const { port1, port2 } = new MessageChannel();
    const workerData: ScoutOrders = { port: port2, root };
    // Without koffi it fails, and the walker does all the reading.
    const worker = bestEffort(() =>
      new Worker(script, { workerData, transferList: [port2] }).on("error", () => undefined),
    );
    this.scout = worker && { worker, port: port1, isUp: false };
  }

  private receive(): void {
    const { scout, returned } = this;
    // One report at a time, so that a busy walker holds the scout back.
    const received = scout && returned.length === 0 && receiveMessageOnPort(scout.port);
    if (!received) return;
    scout.isUp = true;
    const { records, details, spans } = received.message as ScoutReport;
    const { items = [], at = 0 } = this.lent.shift() ?? {};
    for (const [index, item] of items.entries()) {
      const span = spans[index];
      const sighting = span && {
        records: Buffer.from(records.buffer, span.from, span.to - span.from),
        details: details.subarray(span.detailsFrom),
      };
      returned.push({ item, sighting, at });
    }
    returned.reverse();
  }

  private lend(): void {
    const count = Math.min(BATCH, this.waiting.length >> 1);
    if (!this.scout?.isUp || this.lent.length >= MOST_BATCHES || count === 0) return;
    const items = this.waiting.splice(-count).reverse();
    this.lent.push({ items, at: performance.now() });
    this.scout.port.postMessage(items.map(({ path }) => path));
  }
}
