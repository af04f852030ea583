import { basename, join, resolve } from "node:path";
import type { LocationFacts } from "../Engine/Reader/protocol.ts";
import { type Failure, toFailure } from "../Model/Failure.ts";
import { type EntryList, Rows, withParent } from "../Model/Listing/Rows.ts";
import { isFolderLocation, lineageOf, parentOf, TRASH } from "../Model/Location.ts";
import type { Listing, ListingChange } from "./Listing/Listing.ts";
import type { ListingStore } from "./Listing/ListingStore.ts";
import type { ViewOptions } from "./Listing/ViewOptions.ts";
import { type Visit, VisitHistory } from "./Listing/VisitHistory.ts";
import type { NoticeService } from "./NoticeService.ts";
import { Service, type Unsubscribe } from "./Service.ts";

export type DirChange =
  /** "arranged" rows follow from a new order or filter, "changed" ones from the disk. */
  | { type: "location" | "arranged" | "changed" | "details" | "status" }
  /** The user should be shown these entries. */
  | { type: "reveal"; ids: number[] };

/** A location on its way to being shown. A newer trip abandons the one before, whose answer is then dropped. */
interface Trip {
  visit: Visit;
  outcome: Promise<boolean>;
  abandon: AbortController;
}

/** The old folder stays in view this long for the new one's rows, so that a quick step does not flash empty. */
const HOLD_MS = 100;

/** What one pane shows: a location, its rows, and the way back and forward. */
export class DirService extends Service<DirChange> {
  private readonly history = new VisitHistory();
  private listing?: Listing;
  private stopFollowing?: Unsubscribe;
  private rows = new Rows();
  private folders = new Rows();
  private isArranging = false;
  private trip?: Trip;
  private revealTicket = 0;

  constructor(
    readonly options: ViewOptions,
    private readonly listings: ListingStore,
    private readonly notices: NoticeService,
  ) {
    super({ type: "arranged" });
    options.subscribe(() => this.rearrange());
  }

  /** Empty until the first location has opened. */
  getDir(): string {
    return this.visit?.location ?? "";
  }

  /** The path of a name in this folder. */
  getFile(name: string): string {
    return join(this.getDir(), name);
  }

  /** The rows of the list: folders, then files. */
  getFileList(): Rows {
    return this.rows;
  }

  /** The subfolders by name, after ".." except at the root. */
  getDirList(): EntryList {
    const parent = parentOf(this.getDir());
    return parent === undefined ? this.folders : withParent(this.folders, parent);
  }

  getSubfolders(): Rows {
    return this.folders;
  }

  isRoot(): boolean {
    return parentOf(this.getDir()) === undefined;
  }

  get visit(): Visit | undefined {
    return this.history.peek(0);
  }

  /** The location that is being opened, while the old one is still shown. */
  get opening(): string | undefined {
    return this.trip?.visit.location;
  }

  get isLoading(): boolean {
    return this.trip !== undefined || this.isArranging;
  }

  /** How many entries have been read, while the first reading goes on. */
  get readSoFar(): number | undefined {
    return this.listing && !this.listing.isComplete ? this.listing.table.count : undefined;
  }

  get facts(): LocationFacts {
    return this.listing?.facts ?? { isWritable: isFolderLocation(this.getDir()) };
  }

  /** Resolves to whether the location is now shown. If it cannot be, the pane stays and the user is told why. */
  async setDir(location: string, select: string[] = []): Promise<boolean> {
    const target =
      location === TRASH ? location : resolve(isFolderLocation(this.getDir()) ? this.getDir() : "", location);
    const visit = this.visit?.location === target ? this.visit : { location: target };
    const hasArrived = await this.travel(visit, { revealsHidden: select.some((name) => name.startsWith(".")) });
    if (hasArrived && select.length) await this.reveal(select);
    return hasArrived;
  }

  canGo(steps: number): boolean {
    return this.history.peek(steps) !== undefined;
  }

  back(): Promise<boolean> {
    return this.go(-1);
  }

  forward(): Promise<boolean> {
    return this.go(1);
  }

  async up(): Promise<boolean> {
    const from = this.opening ?? this.getDir();
    const parent = parentOf(from);
    if (
      parent === undefined ||
      !(await this.travel(this.visit?.location === parent ? this.visit : { location: parent }))
    ) {
      return false;
    }
    await this.reveal([basename(from)]);
    return true;
  }

  /** Whether the pane has got where it was going, for what must not happen in the folder being left. */
  async arrived(): Promise<boolean> {
    return this.trip?.outcome ?? this.visit !== undefined;
  }

  /** Shows a location as being opened while the caller looks into it. The result says whether it is still wanted. */
  expect(location: string): () => boolean {
    const abandon = new AbortController();
    this.setOut({ visit: { location }, outcome: Promise.resolve(false), abandon });
    return () => !abandon.signal.aborted;
  }

  /** Gives up on a location that is slow to open. */
  stop(): void {
    this.setOut(undefined);
    if (this.listing?.hasEnded) void this.recover(undefined, true);
  }

  refresh(): void {
    this.listing?.refresh();
  }

  describe(ids: number[]): void {
    this.listing?.describe(ids);
  }

  /** Selects these names, if they are here, as soon as they are listed. */
  async reveal(names: string[], isStillWanted = (): boolean => true): Promise<void> {
    const { listing, revealTicket } = this;
    const ids = (await listing?.locate(names)) ?? [];
    const isCurrent = listing === this.listing && revealTicket === this.revealTicket;
    if (isCurrent && ids.length && isStillWanted()) this.notify({ type: "reveal", ids });
  }

  /** In a big folder names are found late, and must not replace what the user has chosen since. */
  dropReveals(): void {
    this.revealTicket++;
  }

  dispose(): void {
    this.setOut(undefined);
    this.follow(undefined);
    this.options.dispose();
  }

  private async go(steps: number): Promise<boolean> {
    const visit = this.history.peek(steps);
    return visit !== undefined && this.travel(visit, { kept: this.listings.kept(visit.location) });
  }

  private travel(
    visit: Visit,
    how: { kept?: Listing; revealsHidden?: boolean; isQuiet?: boolean; isRecovery?: boolean } = {},
  ): Promise<boolean> {
    const abandon = new AbortController();
    const { signal } = abandon;
    const attempt = async (): Promise<boolean> => {
      const listing = await (how.kept ?? this.listings.open(visit.location, () => !signal.aborted));
      if (!listing || signal.aborted) return false;
      const arrangements = [{ ...this.options.forList(), filter: undefined }, this.options.forTree()];
      await listing.prepare(abandon, arrangements, HOLD_MS);
      if (!signal.aborted) this.arrive(visit, listing, how.revealsHidden ?? false);
      listing.release(abandon);
      return !signal.aborted;
    };
    const outcome = attempt().catch((error: unknown) => {
      if (signal.aborted) return false;
      this.history.forget(visit);
      if (!how.isQuiet) this.notices.error("error.openFolder", toFailure(error, visit.location));
      if (how.isRecovery) this.setOut(undefined);
      else this.stop();
      return false;
    });
    this.setOut({ visit, outcome, abandon });
    return outcome;
  }

  private setOut(trip: Trip | undefined): void {
    this.trip?.abandon.abort();
    this.trip = trip;
    this.notify({ type: "status" });
  }

  private arrive(visit: Visit, listing: Listing, revealsHidden: boolean): void {
    this.trip = undefined;
    if (listing === this.listing && visit === this.visit && !revealsHidden) return this.notify({ type: "status" });
    this.follow(undefined);
    if (visit !== this.visit || revealsHidden) this.options.startAfresh(revealsHidden);
    this.history.arriveAt(visit);
    this.rows = this.folders = new Rows(visit.location, listing.table);
    this.follow(listing);
    this.takeRows();
    this.notify({ type: "location" });
  }

  private follow(listing: Listing | undefined): void {
    this.stopFollowing?.();
    this.listing?.release(this);
    this.listing = listing;
    this.stopFollowing = listing?.subscribe((change) => this.onListingChange(change));
    listing?.use(this, [this.options.forList(), this.options.forTree()]);
  }

  private rearrange(): void {
    if (!this.listing) return;
    this.listing.use(this, [this.options.forList(), this.options.forTree()]);
    this.notify({ type: this.takeRows() ? "arranged" : "status" });
  }

  /** Says whether the rows are new. */
  private takeRows(): boolean {
    const { rows, folders } = this;
    const list = this.listing?.rowsFor(this.options.forList());
    this.rows = list?.rows ?? rows;
    this.folders = this.listing?.rowsFor(this.options.forTree())?.rows ?? folders;
    this.isArranging = !list?.isComplete;
    return this.rows !== rows || this.folders !== folders;
  }

  private onListingChange(change: ListingChange): void {
    if (change.type === "facts") this.notify({ type: "status" });
    if (change.type === "ended") void this.recover(change.failure);
    if (change.type !== "entries") return;
    const cause = this.isArranging ? "arranged" : "changed";
    this.notify({ type: this.takeRows() ? cause : "details" });
  }

  /** The location has gone or been replaced: open it again, or else the nearest folder above it. */
  private async recover(failure: Failure | undefined, isQuiet = false): Promise<void> {
    const { visit } = this;
    if (failure) this.notices.error("error.folderLost", failure);
    // A trip that is under way either leaves this location, or ends in `stop`, which comes back here.
    if (!visit || this.trip || (!failure && (await this.travel(visit, { isQuiet, isRecovery: true })))) return;
    for (const location of lineageOf(visit.location).reverse().slice(1)) {
      if (this.trip || this.visit !== visit) return;
      if (await this.travel({ location }, { isQuiet: true, isRecovery: true })) return;
    }
  }
}
