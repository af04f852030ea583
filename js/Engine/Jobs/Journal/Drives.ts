import path from "node:path";
import { bestEffort } from "../../../Model/Failure.ts";
import type { Mount } from "../../../Model/Places/volumes.ts";
import { isAnyLost } from "../../Fs/Server/SftpConnection.ts";
import { isDeadMount, isOnPluggedDrive } from "../../Fs/deadMounts.ts";
import type { Journal } from "./Journal.ts";
import type { Anchor } from "./records.ts";
import { anchorAbove, anchorOf, deviceAt, findAnchor, isInPlace } from "./anchors.ts";
import { volumeKeyOf, isTableWatched, mountTable } from "../../Fs/mounts.ts";

const UNPLUGGING_MS = 1000;

function isAlive(place: string | undefined): boolean {
  return place !== undefined && !isDeadMount(place);
}

/** The volumes that one job works on. It records them in the journal, and notices when one goes or moves. */
export class Drives {
  /** The anchors in use, each with the device that it was on when the job first used it. */
  private readonly inUse = new Map<Anchor, string | undefined>();
  private readonly folders = new Set<string>();
  private readonly volumeKeys = new Map<string, string>();
  private checkedTable?: readonly Mount[];
  /** The anchors whose mount has stayed although its drive or server has gone. */
  private readonly dead = new Set<Anchor>();
  private hasWaited = false;

  constructor(private readonly journal: Pick<Journal, "ledger" | "note">) {}

  /** Whether `areInPlace` may have a new answer. This is cheap enough to ask before every step. */
  get haveMountsChanged(): boolean {
    return this.inUse.size > 0 && (isAnyLost() || (isTableWatched() && mountTable() !== this.checkedTable));
  }

  /** Records the volume of a folder that the job is about to use, as it is now. */
  use(folder: string): void {
    if (this.folders.has(folder)) return;
    const anchor = anchorOf(folder, mountTable());
    if (anchor) {
      // A known anchor is never replaced: if another volume has its path by now, the next check must fail.
      const known = this.journal.ledger.anchors.find((other) => other.path === anchor.path);
      if (!known) this.journal.note({ type: "volume", anchor });
      if (!this.inUse.has(known ?? anchor)) this.inUse.set(known ?? anchor, deviceAt(anchor, mountTable()));
    }
    this.folders.add(folder);
  }

  /** Whether a rename between these two paths may work. True if a stat fails, so that the rename reports the cause. */
  areOnOneVolume(item: string, target: string): boolean {
    const [from, to] = [this.volumeKeyOf(path.dirname(item)), this.volumeKeyOf(path.dirname(target))];
    return from === undefined || to === undefined || from === to;
  }

  /**
   * Whether every volume in use is still where the job's paths expect it. One that is back on another device was pulled
   * out meanwhile, and has lost what was not flushed.
   */
  areInPlace(): boolean {
    if (this.inUse.size === 0) return true;
    if ([...this.dead].some((anchor) => this.inUse.has(anchor))) return false;
    const mounts = (this.checkedTable = mountTable());
    return [...this.inUse].every(
      ([anchor, device]) => isInPlace(anchor, mounts) && deviceAt(anchor, mounts) === device,
    );
  }

  /** Asks each volume in use whether it is alive. With `mayWait`, a USB drive or a card is given a moment to go, once. */
  probe(mayWait: boolean): void {
    const anchors = [...this.inUse.keys()];
    if (mayWait && !this.hasWaited && anchors.some((anchor) => isOnPluggedDrive(anchor.path))) {
      this.hasWaited = true;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, UNPLUGGING_MS);
    }
    for (const anchor of anchors) if (isDeadMount(anchor.path)) this.dead.add(anchor);
  }

  /** Whether the recorded volumes of these paths are where the paths expect them. */
  canReach(items: Iterable<string>): boolean {
    return [...this.anchorsOf(items)].every((anchor) => !this.dead.has(anchor) && isInPlace(anchor, mountTable()));
  }

  /** Whether the volume is mounted, at any place, and alive. */
  isConnected(anchor: Anchor): boolean {
    return isAlive(findAnchor(anchor, mountTable()));
  }

  /**
   * Looks for the recorded volumes of these paths, and returns the first that is away. If none is, the journal's paths
   * are rewritten to where each volume is mounted now, and these volumes are the ones in use.
   */
  reconnect(items: Iterable<string>): Anchor | undefined {
    const needed = this.anchorsOf(items);
    const mounts = mountTable();
    const places = new Map(this.journal.ledger.anchors.map((anchor) => [anchor, findAnchor(anchor, mounts)]));
    const away = [...needed].find((anchor) => !isAlive(places.get(anchor)));
    if (away) return away;
    const taken = new Set(places.values());
    const moves = [...places].map(([anchor, place]) => ({
      path: anchor.path,
      // The paths of a volume that is away must stay apart from those of another that has taken its mount point.
      to: place ?? (taken.has(anchor.path) ? `${anchor.path} (away)` : anchor.path),
    }));
    if (moves.some((move) => move.path !== move.to)) this.journal.note({ type: "remount", moves });
    this.release();
    this.dead.clear();
    for (const anchor of needed) this.inUse.set(anchor, deviceAt(anchor, mounts));
    this.checkedTable = mounts;
    return undefined;
  }

  /** Stops watching, for the time in which the job waits for a drive. */
  release(): void {
    this.inUse.clear();
    this.folders.clear();
    this.volumeKeys.clear();
  }

  private volumeKeyOf(folder: string): string | undefined {
    const key = this.volumeKeys.get(folder) ?? bestEffort(() => volumeKeyOf(folder));
    if (key !== undefined) this.volumeKeys.set(folder, key);
    return key;
  }

  anchorsOf(items: Iterable<string>): Set<Anchor> {
    const { anchors } = this.journal.ledger;
    const found = new Set<Anchor>();
    if (anchors.length === 0) return found;
    for (const item of items) {
      const anchor = anchorAbove(item, anchors);
      if (anchor) found.add(anchor);
    }
    return found;
  }
}
