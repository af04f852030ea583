import { decodeBytes, encodeBytes } from "../../../Model/Bytes.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import type { Pacer } from "../../../Model/Pacer.ts";
import type { WritableTable } from "./WritableTable.ts";

/** Replaces `KeyIndex` in gathered listings, whose keys are long and are already held as strings by their sources. */
export class TextIndex {
  private readonly ids = new Map<string, number>();
  private indexed = 0;

  constructor(private readonly table: WritableTable) {}

  catchUp(pacer: Pacer): Promise<void> {
    const known = this.indexed;
    return pacer.inChunks(this.table.count - known, (_, to) => this.indexUpTo(known + to));
  }

  find(key: Uint8Array, start: number, end: number): number {
    this.indexUpTo(this.table.count);
    return this.ids.get(decodeBytes(key.subarray(start, end))) ?? -1;
  }

  findOrAdd(key: string): number {
    this.indexUpTo(this.table.count);
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    const bytes = encodeBytes(key);
    this.ids.set(key, this.indexed++);
    return this.table.add(bytes, 0, bytes.length, 0);
  }

  private indexUpTo(count: number): void {
    const { table, ids } = this;
    for (; this.indexed < count; this.indexed++) {
      const id = this.indexed;
      const key = decodeBytes(table.bytesOf(id).subarray(table.keyStart(id), table.keyEnd(id)));
      if (ids.has(key)) table.describe(id, Flag.GONE);
      else ids.set(key, id);
    }
  }
}
