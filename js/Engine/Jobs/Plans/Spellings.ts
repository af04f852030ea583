import path from "node:path";
import { bestEffort } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import { childOf, lookUp, type Stats } from "../../Fs/files.ts";
import { foldForClash } from "./ClaimedNames.ts";

/**
 * Where case is ignored, several spellings lead to one item. Jobs use only the stored spelling: an undo has to restore
 * that one, and under FUSE the kernel treats each spelling as a separate file with its own cache.
 */
export class Spellings {
  /** For each folder, its names by their folded form; several where the volume tells them apart. */
  private readonly listed = new Map<string, Map<string, string[]>>();

  /** The path as its folder lists it. */
  of(item: string): string {
    const [folder, name] = [path.dirname(item), path.basename(item)];
    const otherCase = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
    const isAlias = (other: string): boolean => other !== name && looksSame(item, childOf(folder, other));
    if (!isAlias(otherCase)) return item;
    const [own, twin] = this.namesLike(folder, name);
    return own !== undefined && twin === undefined && isAlias(own) ? childOf(folder, own) : item;
  }

  private namesLike(folder: string, name: string): string[] {
    let byFolded = this.listed.get(folder);
    if (!byFolded) {
      this.listed.set(folder, (byFolded = new Map<string, string[]>()));
      for (const own of bestEffort(() => namesIn(folder)) ?? [])
        if (!byFolded.get(foldForClash(own))?.push(own)) byFolded.set(foldForClash(own), [own]);
    }
    return byFolded.get(foldForClash(name)) ?? [];
  }
}

/** Inode numbers cannot tell, since FUSE gives each spelling its own. */
function looksSame(first: string, second: string): boolean {
  const other = bestEffort(() => lookUp(second));
  const one = other && bestEffort(() => lookUp(first));
  const fields: (keyof Stats)[] = ["mode", "size", "mtimeNs", "ctimeNs"];
  return one !== undefined && fields.every((field) => one[field] === other?.[field]);
}
