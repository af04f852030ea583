import type { Pacer } from "../../../Model/Pacer.ts";

const RADIX = 2048;

/** Sorts ids by a whole number each, keeping the order of those with equal numbers. A radix sort. */
export async function sortByNumber(
  ids: Uint32Array,
  numberOf: (id: number) => number,
  pacer: Pacer,
): Promise<Uint32Array> {
  const { length } = ids;
  let current = { ids: ids.slice(), numbers: new Float64Array(length) };
  let next = { ids: new Uint32Array(length), numbers: new Float64Array(length) };
  let least = Infinity;
  let most = -Infinity;
  await pacer.inChunks(length, (from, to) => {
    for (let i = from; i < to; i++) {
      const number = Math.floor(numberOf(ids[i] ?? 0));
      current.numbers[i] = number;
      least = Math.min(least, number);
      most = Math.max(most, number);
    }
  });
  for (let unit = 1; unit <= most - least; unit *= RADIX) {
    distribute(current, next, least, unit);
    [current, next] = [next, current];
    await pacer.breathe();
  }
  return current.ids;
}

interface Numbered {
  ids: Uint32Array;
  numbers: Float64Array;
}

function distribute({ ids, numbers }: Numbered, into: Numbered, least: number, unit: number): void {
  const places = new Uint32Array(RADIX + 1);
  for (let i = 0; i < ids.length; i++) {
    const digit = (((numbers[i] ?? 0) - least) / unit) & (RADIX - 1);
    places[digit + 1] = (places[digit + 1] ?? 0) + 1;
  }
  for (let digit = 1; digit < RADIX; digit++) places[digit] = (places[digit] ?? 0) + (places[digit - 1] ?? 0);
  for (let i = 0; i < ids.length; i++) {
    const number = numbers[i] ?? 0;
    const digit = ((number - least) / unit) & (RADIX - 1);
    const place = places[digit] ?? 0;
    places[digit] = place + 1;
    into.ids[place] = ids[i] ?? 0;
    into.numbers[place] = number;
  }
}
