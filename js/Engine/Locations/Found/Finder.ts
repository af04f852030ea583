import type { Failure } from "../../../Model/Failure.ts";
import type { Finding } from "../../../Model/Finding.ts";
import type { Origin } from "../../../Model/Listing/EntryTable.ts";

/** What a finder is given for one run. */
export interface Findings<Detail> {
  /** Adds a row, named after the last part of its path. A regular file can be listed before it has been looked at. */
  add(found: Origin, isRegularFile?: boolean): void;
  /** Something that was left out because it could not be read. */
  unreadable(failure: Failure): void;
  /** The finder's own news, for its bar. */
  tell(detail: Detail): void;
  /** To be awaited between blocking calls: it lets the rows through when that is due, and throws once cancelled. */
  breathe(): Promise<void>;
  /** Aborted when the run is cancelled. */
  signal: AbortSignal;
}

/** What a KIND.finder.ts exports as `finder`. It is loaded into the listing's own thread. */
export interface Finder<Detail = unknown> {
  find(finding: Finding, findings: Findings<Detail>): Promise<void>;
  /** Called while the question is still being put. */
  prepare?(): void;
  /** A run that took less than this is repeated after each job. Otherwise the rows are only checked against the disk. */
  repeatsWithinMs: number;
  /** Whether a renamed row outlasts such a repeat, although it is no longer found. */
  keepsRenamed?: boolean;
}
