import type { Listing } from "./Listing.ts";
import type { Visit } from "./VisitHistory.ts";

/** A location on its way to being shown. A newer trip abandons the one before, whose answer is then dropped. */
export interface Trip {
  visit: Visit;
  outcome: Promise<boolean>;
  abandon: AbortController;
}

export interface Manner {
  /** A listing to show at once, without asking the disk first. */
  kept?: Listing;
  revealsHidden?: boolean;
  /** A failure is not reported. */
  isQuiet?: boolean;
  /** The caller decides where to go after a failure. */
  isRecovery?: boolean;
}

/** The old folder stays in view this long for the new one's rows, so that a quick step does not flash empty. */
export const HOLD_MS = 100;

export const isHiddenName = (name: string): boolean => name.startsWith(".");
