import type { Arrangement } from "../../Model/Listing/Arrangement.ts";
import type { ColumnProvider } from "../../Model/Listing/ColumnProvider.ts";
import { LiveListing } from "./LiveListing.ts";
import type { Send } from "./Outbox.ts";
import type { Source } from "./Source.ts";

/** How long it is kept unclaimed. The window may have opened the location on another thread. */
const KEPT_MS = 20_000;

/**
 * A listing that is started before the page has loaded. Its events are buffered until the window claims it.
 * It makes a launch on 100,000 files 195 ms quicker (median of 13 paired launches of about 1.5 s).
 */
export class ReadAhead {
  private listing?: LiveListing;
  private unsent: Parameters<Send>[] = [];
  private send: Send = (...message) => void this.unsent.push(message);
  private readonly expiry = setTimeout(() => this.abandon(), KEPT_MS);

  constructor(
    private readonly source: Source,
    columns: readonly ColumnProvider[],
    arrangement: Arrangement,
  ) {
    this.listing = new LiveListing(source, columns, (...message) => this.send(...message));
    this.listing.handle({ type: "arrange", arrangements: [arrangement] });
  }

  claim(location: string, send: Send): LiveListing | undefined {
    clearTimeout(this.expiry);
    if (location !== this.source.location) this.abandon();
    this.send = send;
    for (const message of this.unsent.splice(0)) send(...message);
    return this.listing;
  }

  private abandon(): void {
    this.listing?.handle({ type: "close" });
    this.listing = undefined;
    this.unsent = [];
  }
}
