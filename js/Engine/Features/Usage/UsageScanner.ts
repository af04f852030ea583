import { bestEffort } from "../../../Model/Failure.ts";
import type { Disk } from "../../Fs/disk.ts";
import { realPath } from "../../Fs/files.ts";
import { WalkedFolder, walk } from "../../Fs/walk.ts";
import { addUp } from "./addUp.ts";
import { boxesOf } from "./boxesOf.ts";
import type { Folder } from "./Folder.ts";
import { Forest } from "./Forest.ts";
import type { FolderSizes, Usage, UsageProgress } from "./protocol.ts";

/** How long the thread works before it listens to the window. */
const SLICE_MS = 20;
const FIRST_REPORT_MS = 60;
const REPORT_MS = 250;
/** Computing the totals may take at most 1/20 of the time. */
const REPORT_SHARE = 20;

interface Shown {
  path: string;
  isStopped: boolean;
  /** Whether its tree has to be walked (again). */
  isDue: boolean;
  /** Whether the folder itself has to be read again. */
  isTouched: boolean;
}

/** Keeps the sizes of the displayed folders up to date, and reports them. It is idle while nothing is due. */
export class UsageScanner {
  private readonly forest = new Forest();
  private shown = new Map<string, Shown>();
  private walk?: { steps: Generator<void>; of: Shown };
  private isScheduled = false;
  private nextReport = 0;

  constructor(
    private readonly onReport: (progress: UsageProgress) => void,
    private readonly disk?: Disk,
  ) {}

  show(locations: string[]): void {
    // If the path cannot be resolved, reading the location will report why.
    const newShown = (location: string): Shown => ({
      path: bestEffort(() => realPath(location)) ?? location,
      isStopped: false,
      isDue: true,
      isTouched: false,
    });
    this.shown = new Map(locations.map((location) => [location, this.shown.get(location) ?? newShown(location)]));
    this.forest.prune([...this.shown.values()].map(({ path }) => path));
    this.startOver();
  }

  touch(location: string): void {
    this.change(location, { isDue: true, isTouched: true });
  }

  check(): void {
    this.forest.round++;
    // FAT does not always update a folder's time when the folder changes.
    for (const location of this.shown.keys()) this.touch(location);
  }

  measureAgain(location: string): void {
    this.startOver();
    const shown = this.change(location, { isDue: true, isStopped: false });
    if (shown) this.forest.forget(shown.path);
  }

  stop(location: string): void {
    this.startOver();
    this.change(location, { isDue: false, isStopped: true });
    this.report();
  }

  private change(location: string, change: Partial<Shown>): Shown | undefined {
    const shown = this.shown.get(location);
    this.schedule();
    return shown && Object.assign(shown, change);
  }

  private startOver(): void {
    if (this.walk) this.walk.of.isDue = true;
    this.walk?.steps.return(undefined);
    this.walk = undefined;
    this.nextReport = performance.now() + FIRST_REPORT_MS;
    this.schedule();
  }

  private schedule(): void {
    if (!this.isScheduled) setImmediate(() => this.work());
    this.isScheduled = true;
  }

  private work(): void {
    this.isScheduled = false;
    if (!this.walk) {
      const due = [...this.shown.values()].find(({ isDue }) => isDue);
      if (!due) return;
      this.walk = { steps: this.walkThrough(due), of: due };
      this.nextReport = Math.max(this.nextReport, performance.now() + FIRST_REPORT_MS);
    }
    const until = performance.now() + SLICE_MS;
    while (this.walk && performance.now() < until) if (this.walk.steps.next().done) this.walk = undefined;
    if (!this.walk || performance.now() > this.nextReport) this.report();
    this.schedule();
  }

  /** Once it is stopped, what has been measured still follows changes, but no other folder is read. */
  private *walkThrough(shown: Shown): Generator<void> {
    const { forest, disk } = this;
    const top = forest.folderAt(shown.path);
    // A later walk reads only the few folders that have changed, so it needs no prefetching.
    const prefetch = top.files ? undefined : "stats";
    let walkedTop: WalkedFolder<Folder> | undefined;
    let nextTouch = 0;
    shown.isDue = false;
    top.checkedIn = -1;
    for (const walked of walk(shown.path, top, { staysOnDrive: true, prefetch, disk })) {
      walkedTop ??= walked;
      // A change is shown without delay, but the walk goes on, so that a stream of changes cannot hold it up.
      if (shown.isTouched && performance.now() > nextTouch && !(shown.isStopped && !top.files?.isWhole)) {
        shown.isTouched = false;
        top.isSuspect = true;
        yield* forest.check(walkedTop);
        nextTouch = performance.now() + REPORT_MS;
      }
      const folder = walked.note;
      if (shown.isStopped && !folder.files?.isWhole) continue;
      if (folder.checkedIn < forest.round) yield* forest.check(walked);
      for (const below of folder.subfolders?.values() ?? []) walked.enter(below.name, below);
      yield;
    }
  }

  private report(): void {
    const began = performance.now();
    for (const [location, shown] of this.shown) {
      const folder = this.forest.folderAt(shown.path);
      const unread = addUp(folder);
      const { bytes, items, isPartial } = folder;
      const isBusy = shown.isDue || this.walk?.of === shown;
      const state = shown.isStopped ? "stopped" : isBusy ? "running" : "done";
      const usage: Usage = { location, state, bytes, items, isPartial, boxes: boxesOf(folder), ...unread };
      this.onReport({ usage, sizes: sizesIn(folder) });
    }
    this.nextReport = performance.now() + Math.max(REPORT_MS, (performance.now() - began) * REPORT_SHARE);
  }
}

function sizesIn({ subfolders }: Folder): FolderSizes {
  const measured = [...(subfolders?.values() ?? [])].filter(({ stat, isLeftOut }) => stat && !isLeftOut);
  return {
    names: measured.map(({ name }) => name).join("/"),
    bytes: Float64Array.from(measured, ({ bytes }) => bytes),
    partial: Uint8Array.from(measured, ({ isPartial }) => Number(isPartial)),
  };
}
