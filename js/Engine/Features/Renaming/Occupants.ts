import path from "node:path";
import { namesIn } from "../../Fs/disk.ts";
import { foldForClash } from "../../Jobs/Plans/ClaimedNames.ts";
import { lookUp } from "../../Fs/files.ts";

/** Finds the item that has a name now. Where case is ignored, it may be a moving item with another spelling. */
export class Occupants {
  private readonly moving: Set<string>;
  private readonly byFolded: Map<string, string>;
  private readonly listings = new Map<string, Set<string>>();

  constructor(moving: string[]) {
    this.moving = new Set(moving);
    this.byFolded = new Map(moving.map((item) => [foldName(item), item]));
  }

  /** The path of the item in the way, if there is one. */
  of(target: string): string | undefined {
    if (this.moving.has(target)) return target;
    if (!lookUp(target)) return undefined;
    const twin = this.byFolded.get(foldName(target));
    return twin !== undefined && !this.isListed(target) ? twin : target;
  }

  isMoving(item: string): boolean {
    return this.moving.has(item);
  }

  private isListed(item: string): boolean {
    const folder = path.dirname(item);
    const names = this.listings.get(folder) ?? new Set(namesIn(folder));
    this.listings.set(folder, names);
    return names.has(path.basename(item));
  }
}

/** The same for all spellings of a name in one folder. */
export function foldName(item: string): string {
  return path.dirname(item) + path.sep + foldForClash(path.basename(item));
}
