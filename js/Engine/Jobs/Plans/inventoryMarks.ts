/**
 * The 53-bit hashes of an inventory. A key stands for an item's place in the chosen tree, and a mark for what is there.
 * Marks are journalled, so a change here needs a new journal format.
 */
import { nodeTypeOf, type Stats } from "../../Fs/files.ts";

const WORD = 2 ** 32;
const KINDS = { file: 1, folder: 2, link: 3, special: 4 };

let [low, high] = [0, 0];

export function keyOfChild(key: number, name: string): number {
  begin(key);
  for (let at = 0; at < name.length; at++) addWord(name.charCodeAt(at));
  return end();
}

/**
 * A folder's size and date change as it is emptied, and a file's ctime as its other hard links go, so those are left
 * out. `isLasting` adds the inode number and the time of birth, which FAT and FUSE do not keep over a remount.
 */
export function inventoryMarkOf(key: number, stats: Stats, isLasting: boolean): number {
  const kind = nodeTypeOf(stats);
  begin(key);
  addWord(KINDS[kind]);
  if (kind !== "folder") {
    addNumber(Number(stats.size));
    addNumber(Number(stats.mtimeNs));
  }
  if (isLasting) {
    addNumber(Number(stats.ino));
    addNumber(Number(stats.birthtimeNs));
  }
  return end();
}

function begin(key: number): void {
  [low, high] = [0x243f6a88, 0x13198a2e];
  addNumber(key);
}

function addNumber(value: number): void {
  addWord(value >>> 0);
  addWord(Math.floor(value / WORD) >>> 0);
}

function addWord(word: number): void {
  low = Math.imul(low ^ word, 0x9e3779b1);
  low ^= low >>> 15;
  high = Math.imul(high + low, 0x85ebca77);
  high ^= high >>> 13;
  low = (low + high) | 0;
}

function end(): number {
  addWord(0);
  return (high >>> 11) * WORD + (low >>> 0);
}
