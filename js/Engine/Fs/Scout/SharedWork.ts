import type { ErrandKind, Errands } from "./protocol.ts";
import { Scout } from "./Scout.ts";

/** Work that ends sooner would be over before a new scout is up. */
const WORTH_A_SCOUT = { afterMs: 10, waiting: 16 };
const MOST_BATCHES = 4;
/** An older sighting might miss a change that the owner takes for seen. */
const FRESH_MS = 1000;

export interface Visit<Item, Sighting> {
  item: Item;
  /** What the scout made of it. Without one the owner has to look for itself. */
  sighting?: Sighting;
}

export interface Sharing<Kind extends ErrandKind, Item, Sighting> {
  kind: Kind;
  /** How many items make an errand; with none, no scout is used. */
  batch: number;
  /** Otherwise the item that was added last comes first. Either order holds only roughly once a scout helps. */
  oldestFirst?: boolean;
  script?: string;
  errandFor(items: Item[]): Errands[Kind]["errand"];
  sightingsIn(report: Errands[Kind]["report"]): (Sighting | undefined)[];
}

/** Items that wait to be looked at. If there are many, a scout does some ahead; whatever has not come is not awaited. */
export class SharedWork<Kind extends ErrandKind, Item, Sighting> {
  /** The last comes next. */
  private waiting: Item[] = [];
  private later: Item[] = [];
  private readonly lent: { items: Item[]; at: number }[] = [];
  private returned: Visit<Item, Sighting>[] = [];
  private returnedLentAt = 0;
  private readonly began = Date.now();
  private mayStart: boolean;
  private scout?: Scout;

  constructor(private readonly sharing: Sharing<Kind, Item, Sighting>) {
    this.mayStart = sharing.batch > 0;
  }

  add(item: Item): void {
    (this.sharing.oldestFirst ? this.later : this.waiting).push(item);
  }

  next(): Visit<Item, Sighting> | undefined {
    if (this.waiting.length === 0) [this.waiting, this.later] = [this.later.reverse(), this.waiting];
    if (this.mayStart) this.startIfWorthIt();
    // One report at a time, so that a busy owner holds the scout back.
    if (this.scout && this.returned.length === 0) this.exchange(this.scout);
    const visit = this.returned.pop();
    if (visit) return Math.abs(Date.now() - this.returnedLentAt) < FRESH_MS ? visit : { item: visit.item };
    const item = this.waiting.pop() ?? this.lent.findLast(({ items }) => items.length > 0)?.items.pop();
    return item && { item };
  }

  close(): void {
    this.scout?.rest();
    this.scout = undefined;
  }

  private startIfWorthIt(): void {
    if (this.waiting.length < WORTH_A_SCOUT.waiting) return;
    this.scout = Scout.takeResting();
    if (!this.scout && Date.now() - this.began < WORTH_A_SCOUT.afterMs) return;
    this.mayStart = false;
    this.scout ??= Scout.start(this.sharing.script);
  }

  private exchange(scout: Scout): void {
    const { sharing, lent } = this;
    const report = scout.receive() as Errands[Kind]["report"] | undefined;
    if (report) {
      const sightings = sharing.sightingsIn(report);
      const { items = [], at = 0 } = lent.shift() ?? {};
      this.returned = items.map((item, index) => ({ item, sighting: sightings[index] })).reverse();
      this.returnedLentAt = at;
    }
    while (lent.length < MOST_BATCHES && this.waiting.length > 1 && scout.isUp) {
      const items = this.waiting.splice(-Math.min(sharing.batch, this.waiting.length >> 1)).reverse();
      lent.push({ items, at: Date.now() });
      scout.send(sharing.kind, sharing.errandFor(items));
    }
  }
}
