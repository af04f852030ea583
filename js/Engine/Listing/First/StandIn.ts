import { setImmediate } from "node:timers";
import { type Arrangement, arrangementKey, type Order } from "../../../Model/Listing/Arrangement.ts";
import { Pacer } from "../../../Model/Pacer.ts";
import { Queue } from "../../../Model/Queue.ts";
import { Arranger } from "../Order/Arranger.ts";
import type { ListingEvent, QueryName } from "../protocol.ts";
import { WritableTable } from "../WritableTable.ts";
import type { Glance } from "./glance.ts";

/** Says from a glance what a reader thread would say about that folder, for as long as there is no such thread. */
export class StandIn {
  /** Finding a user's name can block, so owners stay blank until the thread tells them. */
  private readonly table = new WritableTable(false, () => "");
  private readonly arranger = new Arranger(this.table, new Pacer(setImmediate));
  private readonly orders = new Map<string, Order>();
  private readonly queue = new Queue();

  constructor(readonly glance: Glance) {
    this.table.addKnown(glance.entries);
  }

  /** Gives nothing where only the disk can tell. */
  answer(name: QueryName, path: unknown): { value: unknown } | undefined {
    if (path !== this.glance.location) return undefined;
    return name === "isFolder" ? { value: true } : name === "volumeOf" ? { value: this.glance.volume } : undefined;
  }

  canArrange(arrangements: Arrangement[]): boolean {
    return arrangements.every(({ sort }) => sort.column !== "owner");
  }

  isPrepared(arrangements: Arrangement[]): boolean {
    return arrangements.every((arrangement) => this.orders.has(arrangementKey(arrangement)));
  }

  /** Makes the orders that `update` will be asked for. */
  prepare(arrangements: Arrangement[]): Promise<unknown> {
    return this.queue.add(async () => {
      for (const arrangement of arrangements) {
        const key = arrangementKey(arrangement);
        if (!this.orders.has(key)) this.orders.set(key, await this.arranger.arrange(arrangement, this.table.count));
      }
    });
  }

  update(arrangements: Arrangement[]): ListingEvent {
    const wanted = arrangements.map(arrangementKey);
    const orders = [...this.orders].filter(([key]) => wanted.includes(key)).map(([key, order]) => ({ key, order }));
    return { type: "update", pages: this.table.takePatches(), count: this.table.count, orders, isComplete: true };
  }
}
