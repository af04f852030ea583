import { dirname } from "node:path";
import { ancestorsOf } from "../../Fs/files.ts";

/**
 * Splits a sequence into waves whose items can run concurrently. An item starts a new wave if one of its paths is above
 * or below a path of the current wave, or is the same path and sharing is not allowed.
 */
export function* inWaves<T>(items: T[], pathsOf: (item: T) => string[], sharing?: "may-share-paths"): Generator<T[]> {
  let wave: T[] = [];
  const used = new Set<string>();
  const above = new Set<string>();
  const ancestorsByFolder = new Map<string, string[]>();
  const ancestors = (path: string): string[] => {
    const found = ancestorsByFolder.get(dirname(path));
    if (found) return found;
    const climbed = ancestorsOf(path);
    if (climbed.length > 0) ancestorsByFolder.set(dirname(path), climbed);
    return climbed;
  };
  const clashes = (path: string): boolean =>
    (!sharing && used.has(path)) || above.has(path) || ancestors(path).some((folder) => used.has(folder));
  for (const item of items) {
    const paths = pathsOf(item);
    if (paths.some(clashes)) {
      yield wave;
      wave = [];
      used.clear();
      above.clear();
    }
    wave.push(item);
    for (const path of paths) {
      used.add(path);
      for (const folder of ancestors(path)) above.add(folder);
    }
  }
  if (wave.length > 0) yield wave;
}
