import { bestEffort, lookUp } from "./files.ts";

/**
 * A number that stays the same while an item is edited, and differs for another item under its name. It is 0 where
 * the item cannot be looked at. An inode number is soon used again, so the time of birth counts too.
 */
export function itemNumberOf(item: string): number {
  const stats = bestEffort(() => lookUp(item));
  return stats ? 1 + Number(BigInt.asUintN(32, stats.ino + stats.birthtimeNs * 65_599n)) : 0;
}
