import type { Failure } from "../../Model/Failure.ts";
import type { Arrangement } from "../../Model/Listing/Arrangement.ts";
import type { Notice } from "../NoticeService.ts";
import type { Listing } from "./Listing.ts";
import type { Visit } from "./VisitHistory.ts";

/** A location on its way to being shown. A newer navigation abandons the one before, whose answer is then dropped. */
export interface Navigation {
  visit: Visit;
  outcome: Promise<boolean>;
  abandon: AbortController;
}

export interface NavigationOptions {
  /** A listing to show at once, without asking the disk first. */
  kept?: Listing;
  revealsHidden?: boolean;
  /** A failure is not reported. */
  isQuiet?: boolean;
  /** The caller decides where to go after a failure. */
  isRecovery?: boolean;
}

/** The old folder stays in view this long for the new one's rows, so that a quick step does not flash empty. */
const HOLD_MS = 100;

/** An archive is waited for longer, since only its first rows show that it can be opened at all. */
export async function prepareToShow(listing: Listing, abandon: AbortController, wanted: Arrangement[]): Promise<void> {
  do await listing.prepare(abandon, wanted, HOLD_MS);
  while (listing.info.isRead === "once" && !abandon.signal.aborted && !wanted.some((one) => listing.rowsFor(one)));
}

export function whyNotOpened(failure: Failure): Notice {
  const isAboutArchive = failure.code === "damaged" || failure.code.startsWith("archive-");
  return { kind: "error", message: { key: isAboutArchive ? "archive.notOpened" : "error.openFolder" }, failure };
}

export const isHiddenName = (name: string): boolean => name.startsWith(".");
