import type { Disk } from "../../Fs/disk.ts";
import { bestEffort, realPath } from "../../Fs/files.ts";
import { WalkedFolder, walk } from "../../Fs/walk.ts";
import { addUp } from "./addUp.ts";
import { boxesOf } from "./boxesOf.ts";
import type { Folder } from "./Folder.ts";
import { Forest } from "./Forest.ts";
import type { Usage, UsageTasks, FolderSizes } from "./protocol.ts";

/** How long the thread works before it listens to the window. */
const SLICE_MS = 20;
const FIRST_NEWS_MS = 60;
const NEWS_MS = 250;
/** Adding up may take one part in this many of the time. */
const NEWS_SHARE = 20;

interface Shown {
  path: string;
  isStopped: boolean;
  /** Whether its tree has to be gone through (again). */
  isDue: boolean;
  /** Whether the folder itself has to be read again. */
  isTouched: boolean;
}

/** Keeps the measurements of the folders on show up to date, and tells how they stand. It rests when they are. */
export class Surveyor {
  private readonly forest = new Forest();
  private shown = new Map<string, Shown>();
  private walk?: { steps: Generator<void>; of: Shown };
  private isScheduled = false;
  private nextNews = 0;

  constructor(
    private readonly tell: (news: UsageTasks["show"]["progress"]) => void,
    private readonly disk?: Disk,
  ) {}

  show(locations: string[]): void {
    // Where there is no real path, the attempt to read the location says why.
    const arrive = (location: string): Shown => ({
      path: bestEffort(() => realPath(location)) ?? location,
      isStopped: false,
      isDue: true,
      isTouched: false,
    });
    this.shown = new Map(locations.map((location) => [location, this.shown.get(location) ?? arrive(location)]));
    this.forest.prune([...this.shown.values()].map(({ path }) => path));
    this.startOver();
  }

  touch(location: string): void {
    this.change(location, { isDue: true, isTouched: true });
  }

  check(): void {
    this.forest.round++;
    // FAT does not always note when a folder has changed.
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
    this.nextNews = performance.now() + FIRST_NEWS_MS;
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
      this.nextNews = Math.max(this.nextNews, performance.now() + FIRST_NEWS_MS);
    }
    const until = performance.now() + SLICE_MS;
    while (this.walk && performance.now() < until) if (this.walk.steps.next().done) this.walk = undefined;
    if (!this.walk || performance.now() > this.nextNews) this.report();
    this.schedule();
  }

  /** Once it is stopped, what has been measured still follows changes, but no other folder is read. */
  private *walkThrough(shown: Shown): Generator<void> {
    const { forest, disk } = this;
    const top = forest.folderAt(shown.path);
    // A later walk reads only the few folders that have changed, so it needs no help.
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
        nextTouch = performance.now() + NEWS_MS;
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
      this.tell({ usage, sizes: sizesIn(folder) });
    }
    this.nextNews = performance.now() + Math.max(NEWS_MS, (performance.now() - began) * NEWS_SHARE);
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
