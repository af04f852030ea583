import { Buffer } from "node:buffer";
import { FailureError, toFailure, type Failure } from "../../../Model/Failure.ts";
import { readTreeAhead } from "../../Fs/Server/serverFiles.ts";
import { namesIn } from "../../Fs/disk.ts";
import { keepsIdentities } from "../Journal/itemIdentity.ts";
import { descend, MountPoints, shortcutTo, type Descent } from "../../Fs/descent.ts";
import { childOf, nodeTypeOf, lookUp, realLocation, type Stats } from "../../Fs/files.ts";
import type { Selection } from "../../Fs/Remover.ts";
import { keyOfChild, inventoryMarkOf } from "./inventoryMarks.ts";

export interface ListingOptions {
  /** When the user was asked, by this computer's clock. */
  askedAt: number;
  /** May throw to stop the listing. */
  beforeEach(item: string): void;
  /** May leave a chosen item out, with all that it holds. */
  accepts?(index: number, stats: Stats): boolean;
}

const unlisted = new WeakSet<Failure>();

/** Whether the inventory has spared the item: it is new, has changed or could not be listed. Trying again cannot help. */
export function isSpared(failure: Failure): boolean {
  return failure.code === "changed" || unlisted.has(failure);
}

/**
 * What a permanent deletion may remove: one mark (a hash) for each file and folder that was there when the user was
 * asked. An item without a mark is new or has changed, and is kept. That check does not depend on any clock.
 */
export class Inventory {
  /** `unread` has the keys of what could not be listed, each with the selection to use instead of its marks. */
  private constructor(
    private readonly marks: Float64Array,
    private readonly unread: ReadonlyMap<number, Selection> = new Map(),
  ) {}

  /** Only reads. `isDated` is true if every drive has dates that reliably show what arrived during the listing. */
  static take(items: string[], options: ListingOptions): { inventory: Inventory; isDated: boolean } {
    const builder = new InventoryBuilder(options);
    for (const [index, item] of items.entries()) builder.addChosen(item, index);
    const inventory = new Inventory(Float64Array.from(builder.marks).sort(), builder.unread);
    return { inventory, isDated: [...builder.isLasting.values()].every(Boolean) };
  }

  static decode(text: string): Inventory {
    const bytes = Uint8Array.from(Buffer.from(text, "base64"));
    return new Inventory(new Float64Array(bytes.buffer, 0, bytes.length >>> 3));
  }

  get size(): number {
    return this.marks.length;
  }

  /** The sorted marks as 64-bit floats, in base64. */
  encode(): string {
    return Buffer.from(this.marks.buffer).toString("base64");
  }

  /** A chosen item's key is its position among them. Its path is left out, as the drive may be mounted elsewhere by now. */
  selectionOf(key: number): Selection {
    return (
      this.unread.get(key) ?? {
        check: (item, stats) => {
          if (!this.has(inventoryMarkOf(key, stats, true)) && !this.has(inventoryMarkOf(key, stats, false)))
            throw new FailureError("changed", item);
        },
        child: (name) => this.selectionOf(keyOfChild(key, name)),
      }
    );
  }

  private has(mark: number): boolean {
    const { marks } = this;
    let [low, high] = [0, marks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((marks[middle] ?? 0) < mark) low = middle + 1;
      else high = middle;
    }
    return marks[low] === mark;
  }
}

class InventoryBuilder {
  readonly marks: number[] = [];
  readonly unread = new Map<number, Selection>();
  /** By device: whether it is a local drive whose inode numbers outlast a remount. */
  readonly isLasting = new Map<bigint, boolean>();
  private readonly mountPoints = new MountPoints();

  constructor(private readonly options: ListingOptions) {}

  addChosen(item: string, index: number): void {
    const folder = this.add(item, item, index, (stats) => this.options.accepts?.(index, stats) ?? true);
    const real = folder && this.tryRead(item, index, () => realLocation(item));
    if (folder) readTreeAhead(item);
    if (folder && real) descend(this.addChildren(real, item, index, folder));
  }

  /** Returns the stats of a folder that is to be entered. */
  private add(shown: string, short: string, key: number, accepts?: (stats: Stats) => boolean): Stats | undefined {
    this.options.beforeEach(shown);
    const stats = this.tryRead(short, key, () => lookUp(short));
    if (!stats || hasArrivedSince(this.options.askedAt, stats) || accepts?.(stats) === false) return undefined;
    const isLasting = this.isLasting.get(stats.dev) ?? keepsIdentities(short);
    this.isLasting.set(stats.dev, isLasting);
    this.marks.push(inventoryMarkOf(key, stats, isLasting));
    return nodeTypeOf(stats) === "folder" ? stats : undefined;
  }

  private *addChildren(real: string, short: string, key: number, stats: Stats): Descent<void> {
    const shortcut = this.tryRead(short, key, () =>
      this.mountPoints.has(real, stats) ? undefined : shortcutTo(short),
    );
    if (!shortcut) return;
    try {
      for (const name of this.tryRead(short, key, () => namesIn(shortcut.path)) ?? []) {
        const [shown, child, childKey] = [childOf(real, name), childOf(shortcut.path, name), keyOfChild(key, name)];
        const folder = this.add(shown, child, childKey);
        if (folder) yield this.addChildren(shown, child, childKey, folder);
      }
    } finally {
      shortcut.close();
    }
  }

  /**
   * Only the deletion itself opens a folder without read permission, so its contents are then judged by their dates.
   * The same goes for any error on a local drive. What a server failed to list is never removed.
   */
  private tryRead<T>(item: string, key: number, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const failure = toFailure(error, item);
      const goesByDate = failure.code === "denied" || keepsIdentities(item);
      this.unread.set(key, goesByDate ? olderThan(this.options.askedAt) : refused(failure));
      return undefined;
    }
  }
}

/**
 * Detects items that arrived between the question and the listing. A date in the future is ignored, so that a wrong
 * clock cannot make a file undeletable.
 */
function hasArrivedSince(askedAt: number, stats: Stats): boolean {
  const isSince = (time: bigint): boolean => time > askedAt && time <= Date.now();
  if (!isSince(stats.ctimeMs)) return false;
  // A folder whose entries have changed has a new mtime too. With an old one, it was moved here.
  return nodeTypeOf(stats) !== "folder" || isSince(stats.birthtimeMs) || !isSince(stats.mtimeMs);
}

function olderThan(askedAt: number): Selection {
  const selection: Selection = {
    check(item, stats) {
      if (hasArrivedSince(askedAt, stats)) throw new FailureError("changed", item);
    },
    child: () => selection,
  };
  return selection;
}

function refused({ code, detail }: Failure): Selection {
  return {
    check(item) {
      const error = new FailureError(code, item, detail);
      unlisted.add(error.failure);
      throw error;
    },
    child: () => undefined,
  };
}
