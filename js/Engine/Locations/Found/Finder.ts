import type { Failure } from "../../../Model/Failure.ts";
import type { Finding } from "../../../Model/Finding.ts";
import type { Origin } from "../../../Model/Listing/EntryTable.ts";
import type { ItemStat, NamedStat } from "../Provider.ts";

/** What a finder is given for one run. */
export interface Findings<Detail> {
  /**
   * Adds a row, named after the last part of its path. A regular file can be listed before it has been looked at.
   * What has come from `readDir` brings its `stat` along.
   */
  add(found: Origin, isRegularFile?: boolean, stat?: ItemStat): void;
  /** Present where the folder is not on this computer, and so cannot be walked. */
  readDir?(folder: string): Promise<NamedStat[]>;
  /** Something that was left out because it could not be read. */
  unreadable(failure: Failure): void;
  /** The finder's own news, for its bar. */
  tell(detail: Detail): void;
  /** To be awaited between blocking calls: it lets the rows through when that is due, and throws once cancelled. */
  breathe(): Promise<void>;
  /** Aborted when the run is cancelled. */
  signal: AbortSignal;
}

/** What a KIND.finder.ts exports as `finder`. It runs in the listing's own thread. */
export interface Finder<Detail = unknown> {
  find(finding: Finding, findings: Findings<Detail>): Promise<void>;
  /** Called while the question is still being put. */
  prepare?(): void;
  /** A run that took less than this is repeated after each job. Otherwise the rows are only checked against the disk. */
  repeatsWithinMs: number;
  /** Whether a renamed row outlasts such a repeat, although it is no longer found. */
  keepsRenamed?: boolean;
  /** Set if what it says is about names, and so does not hold for a row that is renamed. */
  isAboutNames?: boolean;
}
