import type { Pacer } from "../../../Model/Pacer.ts";

const SMALL_RANGE = 24;

/** Sorts `starts`, which point at zero-terminated strings in `keys`, and `ids` along with them. A radix sort. */
export async function sortByteStrings(
  keys: Uint8Array,
  starts: Uint32Array,
  ids: Uint32Array,
  pacer: Pacer,
): Promise<void> {
  const sorter = new RadixSorter(keys, starts, ids);
  while (sorter.advance()) await pacer.breathe();
}

class RadixSorter {
  /** Triples of from, to and depth: the ranges whose strings agree on their first `depth` bytes. */
  private readonly unsorted: number[];
  private readonly counts = new Uint32Array(256);
  private readonly bytes: Uint8Array;
  private readonly spareStarts: Uint32Array;
  private readonly spareIds: Uint32Array;

  constructor(
    private readonly keys: Uint8Array,
    private readonly starts: Uint32Array,
    private readonly ids: Uint32Array,
  ) {
    this.unsorted = [0, ids.length, 0];
    this.bytes = new Uint8Array(ids.length);
    this.spareStarts = new Uint32Array(ids.length);
    this.spareIds = new Uint32Array(ids.length);
  }

  /** Does a little of the work, and says whether any is left. */
  advance(): boolean {
    for (let moved = 0; moved < 50_000 && this.unsorted.length > 0;) {
      const depth = this.unsorted.pop() ?? 0;
      const to = this.unsorted.pop() ?? 0;
      const from = this.unsorted.pop() ?? 0;
      if (to - from <= SMALL_RANGE) this.sortByInsertion(from, to, depth);
      else this.split(from, to, depth);
      moved += to - from;
    }
    return this.unsorted.length > 0;
  }

  private split(from: number, to: number, depth: number): void {
    const { keys, starts, ids, counts, bytes, spareStarts, spareIds } = this;
    let lowest = 0xff;
    let highest = 0;
    for (let i = from; i < to; i++) {
      const byte = keys[(starts[i] ?? 0) + depth] ?? 0;
      bytes[i] = byte;
      counts[byte] = (counts[byte] ?? 0) + 1;
      if (byte < lowest) lowest = byte;
      if (byte > highest) highest = byte;
    }
    for (let byte = lowest, at = from; byte <= highest; byte++) {
      const count = counts[byte] ?? 0;
      if (byte > 0 && count > 1) this.unsorted.push(at, at + count, depth + 1);
      counts[byte] = at;
      at += count;
    }
    if (lowest < highest) {
      for (let i = from; i < to; i++) {
        const byte = bytes[i] ?? 0;
        const place = counts[byte] ?? 0;
        counts[byte] = place + 1;
        spareStarts[place] = starts[i] ?? 0;
        spareIds[place] = ids[i] ?? 0;
      }
      starts.set(spareStarts.subarray(from, to), from);
      ids.set(spareIds.subarray(from, to), from);
    }
    counts.fill(0, lowest, highest + 1);
  }

  private sortByInsertion(from: number, to: number, depth: number): void {
    const { starts, ids } = this;
    for (let i = from + 1; i < to; i++) {
      const start = starts[i] ?? 0;
      const id = ids[i] ?? 0;
      let at = i;
      for (; at > from && this.isBefore(start + depth, (starts[at - 1] ?? 0) + depth); at--) {
        starts[at] = starts[at - 1] ?? 0;
        ids[at] = ids[at - 1] ?? 0;
      }
      starts[at] = start;
      ids[at] = id;
    }
  }

  private isBefore(a: number, b: number): boolean {
    const { keys } = this;
    while (keys[a] === keys[b] && keys[a]) {
      a++;
      b++;
    }
    return (keys[a] ?? 0) < (keys[b] ?? 0);
  }
}
