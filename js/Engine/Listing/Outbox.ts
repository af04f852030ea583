import type { Order } from "../../Model/Listing/Arrangement.ts";
import type { ListingEvent, LocationFacts } from "./protocol.ts";
import type { WritableTable } from "./Table/WritableTable.ts";

/** The buffers in `moved` are transferred. They are not shared: `SharedArrayBuffer` crashes a thread of NW.js 0.87. */
export type Send = (event: ListingEvent, moved?: ArrayBuffer[]) => void;

/** Collects a listing's unsent changes, so that they reach the window as one consistent update. */
export class Outbox {
  private readonly orders = new Map<string, { key: string; order: Order }>();
  private readonly farLinks = new Map<string, number[]>();
  private facts?: LocationFacts;

  constructor(
    private readonly table: WritableTable,
    private readonly send: Send,
  ) {}

  addOrder(key: string, order: Order): void {
    this.orders.set(key, { key, order });
  }

  sendFacts(facts: LocationFacts): void {
    if (JSON.stringify(facts) !== JSON.stringify(this.facts)) this.send({ type: "facts", facts });
    this.facts = facts;
  }

  addFarLink(mount: string, id: number): void {
    const ids = this.farLinks.get(mount) ?? [];
    ids.push(id);
    this.farLinks.set(mount, ids);
  }

  flush(isComplete: boolean): void {
    this.sendUpdate(isComplete, [...this.orders.values()]);
    for (const [mount, ids] of this.farLinks) this.send({ type: "far-links", mount, ids });
    this.orders.clear();
    this.farLinks.clear();
  }

  /** Sends the pages but not the orders, for when other orders of the same update are still being computed. */
  flushPages(isComplete: boolean): void {
    this.sendUpdate(isComplete, []);
  }

  private sendUpdate(isComplete: boolean, orders: { key: string; order: Order }[]): void {
    const pages = this.table.takePatches();
    if (!pages.length && !orders.length) return;
    const arrays = [
      ...pages.flatMap(({ keys, details }) => [
        details.flags,
        details.numbers,
        details.access,
        ...(keys ? [keys.bytes, keys.starts] : []),
      ]),
      ...orders.flatMap(({ order }) => [order.ids, order.positions]),
    ];
    const moved = arrays.map(({ buffer }) => buffer as ArrayBuffer);
    this.send({ type: "update", pages, count: this.table.count, orders, isComplete }, moved);
  }
}
