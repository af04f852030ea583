import { encodeBytes } from "../../../Model/Bytes.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import type { Pacer } from "../../../Model/Pacer.ts";
import type { WritableTable } from "./WritableTable.ts";

/** Finds an id by its key: a hash table of ids in one typed array, since a Map would need a string per entry. */
export class KeyIndex {
  /** Each holds an id plus one, or zero. */
  private slots = new Uint32Array(1024);
  private indexed = 0;

  constructor(private readonly table: WritableTable) {}

  /** Takes in what was added to the table directly, as the first reading does for speed. */
  async catchUp(pacer: Pacer): Promise<void> {
    while (this.indexed < this.table.count) {
      this.indexUpTo(Math.min(this.table.count, this.indexed + 8192));
      await pacer.breathe();
    }
  }

  /** The id of a key, even of an entry that has gone; or -1. */
  find(key: Uint8Array, start: number, end: number): number {
    this.catchUpAtOnce();
    return (this.slots[this.slotOf(key, start, end)] ?? 0) - 1;
  }

  /** Adds an entry for a key that has none. */
  findOrAdd(text: string): number {
    const key = encodeBytes(text);
    this.catchUpAtOnce();
    const slot = this.slotOf(key, 0, key.length);
    const known = (this.slots[slot] ?? 0) - 1;
    if (known >= 0) return known;
    const id = this.table.add(key, 0, key.length, 0);
    if (!this.isTooFull) this.slots[slot] = ++this.indexed;
    return id;
  }

  private get isTooFull(): boolean {
    return this.table.count * 1.5 > this.slots.length;
  }

  private catchUpAtOnce(): void {
    while (this.indexed < this.table.count) this.indexUpTo(this.table.count);
  }

  private indexUpTo(count: number): void {
    const { table } = this;
    if (this.isTooFull) {
      this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(table.count * 2)));
      this.indexed = 0;
      return;
    }
    for (let id = this.indexed; id < count; id++) {
      const slot = this.slotOf(table.bytesOf(id), table.keyStart(id), table.keyEnd(id));
      // A folder that changes while it is read can give one name twice.
      if (this.slots[slot]) table.describe(id, Flag.GONE);
      else this.slots[slot] = id + 1;
    }
    this.indexed = count;
  }

  private slotOf(key: Uint8Array, start: number, end: number): number {
    let hash = 0x811c9dc5;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ (key[at] ?? 0), 0x01000193);
    const mask = this.slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const id = (this.slots[slot] ?? 0) - 1;
      if (id < 0 || this.hasKey(id, key, start, end)) return slot;
    }
  }

  private hasKey(id: number, key: Uint8Array, start: number, end: number): boolean {
    const offset = this.table.keyStart(id) - start;
    if (this.table.keyEnd(id) !== end + offset) return false;
    const bytes = this.table.bytesOf(id);
    for (let at = start; at < end; at++) if (bytes[at + offset] !== key[at]) return false;
    return true;
  }
}
