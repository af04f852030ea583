/** A sparse file is stored as a map of its data extents, followed by those extents. */
import type { Buffer } from "node:buffer";
import { HOLE } from "../../Fetch/TreeEntry.ts";
import { numberIn } from "./headers.ts";

/** An offset and a length for each extent, one after the other. */
export type SparseMap = number[];

const FIELD_BYTES = 12;

/** In GNU's old format, the map is in the header and in blocks after it. */
export function numbersIn(fields: Buffer): number[] {
  const numbers: number[] = [];
  for (let at = 0; at < fields.length && fields[at] !== 0; at += FIELD_BYTES) {
    numbers.push(numberIn(fields, at, at + FIELD_BYTES) ?? NaN);
  }
  return numbers;
}

export function isValidMap(map: SparseMap, size: number, stored: number): boolean {
  let [end, total] = [0, 0];
  for (const [offset, length] of extentsOf(map)) {
    if (!(offset >= end && length >= 0)) return false;
    [end, total] = [offset + length, total + length];
  }
  return [...map, size].every(Number.isSafeInteger) && end <= size && total === stored;
}

/** `read` takes a position within the stored data, which has no holes. */
export async function* withHoles(
  map: SparseMap,
  size: number,
  read: (position: number, length: number) => AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  let [end, position] = [0, 0];
  for (const [offset, length] of extentsOf([...map, size, 0])) {
    for (; end < offset; end += HOLE.length) yield HOLE.subarray(0, offset - end);
    yield* read(position, length);
    [end, position] = [offset + length, position + length];
  }
}

function* extentsOf(map: SparseMap): Generator<[offset: number, length: number]> {
  for (let at = 0; at < map.length; at += 2) yield [map[at] ?? NaN, map[at + 1] ?? NaN];
}
