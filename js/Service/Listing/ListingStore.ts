import type { ArchiveDetail } from "../../Engine/Locations/Archive/Browse/protocol.ts";
import { findingOf } from "../../Model/Finding.ts";
import type { NoticeService } from "../NoticeService.ts";
import { Listing } from "./Listing.ts";
import type { ReaderPool } from "./ReaderPool.ts";

/** Listings that nothing shows are kept, so that going back is instant, within these bounds. */
const RESTING = { listings: 8, entries: 1_200_000, findings: 2, archives: 2 };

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
    const volume = await (findingOf(location) ? location : this.readers.query("volumeOf", location));
    if (!isWanted()) return undefined;
    const kept = this.kept(location);
    // A question that is put again gets a new answer; only going back shows the old one.
    if (kept && (kept.isUsed || (kept.volume === volume && !findingOf(location)))) return kept;
    if (kept) this.drop(kept);
    const listing = new Listing(location, volume, this.readers);
    this.listings.set(location, listing);
    listing.subscribe((change) => {
      if (change.type === "ended") this.drop(listing);
      if (change.type === "facts") this.noteEncoding(listing);
      if (change.type === "unused") this.rest(listing);
      if (change.type === "problem") this.notices.error("error.read", change.failure);
    });
    return listing;
  }

  /** A folder hears of changes from the system. What was found in many folders has to be told. */
  filesChanged(): void {
    for (const listing of this.listings.values()) if (listing.isUsed) listing.order({ type: "files-changed" });
  }

  private noteEncoding({ archive, report }: Listing): void {
    if (!archive || !report?.detail) return;
    const { encoding, isChosen } = report.detail as ArchiveDetail;
    if (isChosen && encoding) this.nameEncodings[archive] = encoding;
    else Reflect.deleteProperty(this.nameEncodings, archive);
  }

  private rest(listing: Listing): void {
    if (listing.isUsed) return;
    const isCutShort =
      (findingOf(listing.location) ?? listing.archive) !== undefined && listing.report?.state !== "done";
    if (!listing.isComplete || listing.hasEnded || isCutShort) return this.drop(listing);
    this.listings.delete(listing.location);
    this.listings.set(listing.location, listing);
    let entries = 0;
    const newestFirst = [...this.listings.values()].filter(({ isUsed }) => !isUsed).reverse();
    for (const [index, resting] of newestFirst.entries()) {
      entries += resting.table.count;
      if (index >= RESTING.listings || entries > RESTING.entries) this.drop(resting);
    }
    // Each of these holds a thread.
    const findings = newestFirst.filter(({ location }) => findingOf(location));
    for (const resting of findings.slice(RESTING.findings)) this.drop(resting);
    const archives = [...new Set(newestFirst.flatMap(({ archive }) => archive ?? []))].slice(RESTING.archives);
    for (const resting of newestFirst) if (archives.includes(resting.archive ?? "")) this.drop(resting);
  }

  private drop(listing: Listing): void {
    listing.close();
    if (this.kept(listing.location) === listing) this.listings.delete(listing.location);
  }
}
