import type { NoticeService } from "../NoticeService.ts";
import { Listing } from "./Listing.ts";
import type { ReaderPool } from "./ReaderPool.ts";

/** Listings that nothing shows are kept, so that going back is instant, within these bounds. */
const RESTING = { listings: 8, entries: 1_200_000, threadsOfEachKind: 2 };

/** One listing for each location, however many panes show it. */
export class ListingStore {
  /** The encoding that the user has chosen for an archive's names, by its path. Paths into it are spelt that way. */
  readonly nameEncodings: Record<string, string> = {};
  /** The one that was used longest ago comes first. */
  private readonly listings = new Map<string, Listing>();

  constructor(
    private readonly readers: ReaderPool,
    private readonly notices: NoticeService,
  ) {}

  /** The listing as it was last seen, without asking the disk. */
  kept(location: string): Listing | undefined {
    return this.listings.get(location);
  }

  /** Rejects unless the location can be listed now. Gives nothing if by then the caller has lost interest. */
  async open(location: string, isWanted: () => boolean): Promise<Listing | undefined> {
    const info = await this.readers.query("infoOf", location);
    if (!isWanted()) return undefined;
    const kept = this.kept(location);
    // A question that is put again gets a new answer; only going back shows the old one.
    if (kept && (kept.isUsed || (kept.info.volume === info.volume && info.isRead !== "on-each-visit"))) return kept;
    if (kept) this.drop(kept);
    const listing = new Listing(location, info, this.readers, this.nameEncodings);
    this.listings.set(location, listing);
    listing.subscribe((change) => {
      if (change.type === "ended") this.drop(listing);

      if (change.type === "unused") this.rest(listing);
      if (change.type === "problem") this.notices.error("error.read", change.failure);
    });
    return listing;
  }

  /** A folder hears of changes from the system. What was found in many folders has to be told. */
  filesChanged(): void {
    for (const listing of this.listings.values()) if (listing.isUsed) listing.order({ type: "files-changed" });
  }

  private rest(listing: Listing): void {
    if (listing.isUsed) return;
    const isCutShort = listing.info.isRead !== undefined && listing.report?.state !== "done";
    if (!listing.isComplete || listing.hasEnded || isCutShort) return this.drop(listing);
    this.listings.delete(listing.location);
    this.listings.set(listing.location, listing);
    let entries = 0;
    const newestFirst = [...this.listings.values()].filter(({ isUsed }) => !isUsed).reverse();
    for (const [index, resting] of newestFirst.entries()) {
      entries += resting.table.count;
      if (index >= RESTING.listings || entries > RESTING.entries) this.drop(resting);
    }
    // What takes long to read has a volume, and so a thread, to itself.
    for (const isRead of ["once", "on-each-visit"]) {
      const alike = newestFirst.filter(({ info }) => info.isRead === isRead);
      const surplus = [...new Set(alike.map(({ info }) => info.volume))].slice(RESTING.threadsOfEachKind);
      for (const resting of alike) if (surplus.includes(resting.info.volume)) this.drop(resting);
    }
  }

  private drop(listing: Listing): void {
    listing.close();
    if (this.kept(listing.location) === listing) this.listings.delete(listing.location);
  }
}
