import type { Stats } from "../../Fs/files.ts";
import { fingerprintOfTree } from "./fingerprint.ts";
import { versionOf } from "./manifest.ts";

/** Tells later whether an item is still the one that was shown. A folder's own dates miss what happens deeper in it. */
export function deepVersionOf(item: string, stats: Stats): string {
  return stats.isDirectory() ? `${versionOf(stats)} ${fingerprintOfTree(item)}` : versionOf(stats);
}
