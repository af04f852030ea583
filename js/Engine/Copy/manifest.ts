/** What a move across devices has copied, and therefore may remove. */
import { FailureError } from "../../Model/Failure.ts";
import { childOf, isSameFile, kindOf, linkText, lookUp, namesIn, READ_FLAGS } from "../System/files.ts";
import { bestEffort, withOpenFile, type Stats } from "../System/files.ts";
import type { Selection } from "../System/Remover.ts";
import { hasSameContent } from "./content.ts";

/** A folder is the map of its children; anything else is the version that was read. */
export type Manifest = string | Map<string, Manifest>;

/** Removing one hard link changes the ctime of the others, so those are told by their inode instead. */
export function versionOf(stats: Stats, isLinked = stats.nlink > 1n): string {
  return [isLinked ? `i${stats.ino}` : stats.ctimeNs, stats.mtimeNs, stats.size].join(" ");
}

/** Selects the source files that are unchanged since they were read and whose copy is still there. */
export function selectCopied(manifest: Manifest | undefined, copy: string, reported: ReadonlySet<string>): Selection {
  return {
    check(item, stats) {
      const copyStats = lookUp(copy);
      const isUnchanged =
        typeof manifest === "string"
          ? manifest === versionOf(stats, manifest.startsWith("i"))
          : kindOf(stats) === "folder";
      if (
        !manifest ||
        !isUnchanged ||
        !copyStats ||
        kindOf(copyStats) !== kindOf(stats) ||
        isSameFile(copyStats, stats)
      )
        throw new FailureError("changed", item);
    },
    child(name) {
      const child = childOf(copy, name);
      if (reported.has(child)) return undefined;
      return selectCopied(typeof manifest === "object" ? manifest.get(name) : undefined, child, reported);
    },
  };
}

/** After a crash the manifest is gone; comparing every byte finds out again what has been copied. */
export function compareWithCopy(source: string, copy: string): Manifest | undefined {
  const [stats, copyStats] = [lookUp(source), lookUp(copy)];
  if (!stats || !copyStats || kindOf(stats) !== kindOf(copyStats)) return undefined;
  if (kindOf(stats) !== "folder") return isEqual(source, copy, stats, copyStats) ? versionOf(stats) : undefined;
  const children = new Map<string, Manifest>();
  for (const name of namesIn(source)) {
    // What cannot be compared stays, and is reported when the rest is removed.
    const child = bestEffort(() => compareWithCopy(childOf(source, name), childOf(copy, name)));
    if (child) children.set(name, child);
  }
  return children;
}

function isEqual(source: string, copy: string, stats: Stats, copyStats: Stats): boolean {
  if (kindOf(stats) === "link") return linkText(source).equals(linkText(copy));
  if (kindOf(stats) === "special") return stats.mode === copyStats.mode && stats.rdev === copyStats.rdev;
  return withOpenFile(source, READ_FLAGS, (original) =>
    withOpenFile(copy, READ_FLAGS, (duplicate) => hasSameContent(original, duplicate, () => undefined)),
  );
}
