import { basename } from "node:path";
import type { LocationFacts, SourceOrder, SourceReport } from "../Engine/Listing/protocol.ts";
import {
  type Capabilities,
  type Capability,
  FOLDER_CAPABILITIES,
  type LocationInfo,
  NO_CAPABILITIES,
  withoutWriting,
} from "../Model/Capabilities.ts";
import { type Failure, toFailure } from "../Model/Failure.ts";
import { type Finding, findingOf } from "../Model/Finding.ts";
import { type EntryList, type Rows, withParent } from "../Model/Listing/Rows.ts";
import { isPath, lineageOf, locationFrom, locationIn, parentOf } from "../Model/Location.ts";
import { FollowedListing } from "./Listing/FollowedListing.ts";
import type { Listing, ListingChange } from "./Listing/Listing.ts";
import type { ListingStore } from "./Listing/ListingStore.ts";
import {
  isHiddenName,
  type NavigationOptions,
  prepareToShow,
  type Navigation,
  whyNotOpened,
} from "./Listing/Navigation.ts";
import type { ViewOptions } from "./Listing/ViewOptions.ts";
import { type Visit, VisitHistory } from "./Listing/VisitHistory.ts";
import type { NoticeService } from "./NoticeService.ts";
import { Service } from "./Service.ts";

export type DirChange =
  /** "arranged" rows follow from a new order or filter, "changed" ones from the disk. */
  | { type: "location" | "arranged" | "changed" | "details" | "status" }
  /** The user should be shown these entries. */
  | { type: "reveal"; ids: number[] };

/** What one pane shows: a location, its rows, and the way back and forward. */
export class DirService extends Service<DirChange> {
  private readonly history = new VisitHistory();
  private readonly shown: FollowedListing;
  private navigation?: Navigation;
  /** Stands in for the present visit while nothing is listed, so that what others remember about that one is kept. */
  private parked?: Visit;
  private home = "/";
  private isDisposed = false;
  private revealTicket = 0;

  constructor(
    readonly options: ViewOptions,
    private readonly listings: ListingStore,
    private readonly notices: NoticeService,
  ) {
    super({ type: "arranged" });
    this.shown = new FollowedListing(options, (change) => this.onListingChange(change));
    options.subscribe(() => this.listing && this.notify({ type: this.shown.rearrange() ? "arranged" : "status" }));
  }

  /** Empty until the first location has opened. */
  getDir(): string {
    return this.visit?.location ?? "";
  }

  /** The path of a name in this folder. */
  getFile(name: string): string {
    return locationIn(this.getDir(), name);
  }

  /** The rows of the list: folders, then files. */
  getFileList(): Rows {
    return this.shown.rows;
  }

  /** The subfolders by name, after ".." except at the root. */
  getDirList(): EntryList {
    const parent = parentOf(this.getDir());
    return parent === undefined ? this.shown.folders : withParent(this.shown.folders, parent);
  }

  getSubfolders(): Rows {
    return this.shown.folders;
  }

  isRoot(): boolean {
    return parentOf(this.getDir()) === undefined;
  }

  get visit(): Visit | undefined {
    return this.parked ?? this.history.peek(0);
  }

  /** The pane has a location, but neither reads nor watches it. */
  get isParked(): boolean {
    return this.parked !== undefined;
  }

  /** The location that is being opened, while the old one is still shown. */
  get opening(): string | undefined {
    return this.navigation?.visit.location;
  }

  get isLoading(): boolean {
    return this.navigation !== undefined || this.shown.isArranging || this.isParked;
  }

  /** How many entries have been read, while the first reading goes on. */
  get readSoFar(): number | undefined {
    return this.listing && !this.listing.isComplete ? this.listing.table.count : undefined;
  }

  /** For the features whose location this is. All others ask what it `can` do. */
  get finding(): Finding | undefined {
    return findingOf(this.getDir());
  }

  get archive(): string | undefined {
    return this.info.isGathered ? undefined : this.info.container;
  }

  get report(): SourceReport | undefined {
    return this.listing?.report;
  }

  get isFinding(): boolean {
    return this.info.isRead === "on-each-visit" && (this.report?.state ?? "running") === "running";
  }

  get facts(): LocationFacts {
    return this.listing?.facts ?? { isWritable: this.info.capabilities.can.includes("create") };
  }

  /** While nothing is listed, a path is taken for an ordinary folder. */
  get info(): Omit<LocationInfo, "volume"> {
    return this.listing?.info ?? { capabilities: isPath(this.getDir()) ? FOLDER_CAPABILITIES : NO_CAPABILITIES };
  }

  get capabilities(): Capabilities {
    const { capabilities } = this.info;
    return capabilities.can.includes("create") && !this.facts.isWritable ? withoutWriting(capabilities) : capabilities;
  }

  can(capability: Capability): boolean {
    return this.capabilities.can.includes(capability);
  }

  /** Resolves to whether the location is now shown. If it cannot be, the pane stays and the user is told why. */
  async setDir(location: string, select: string[] = []): Promise<boolean> {
    const visit = this.history.visitTo(locationFrom(this.getDir(), location));
    const hasArrived = await this.navigate(visit, { revealsHidden: select.some(isHiddenName) });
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
    if (parent === undefined || !(await this.navigate(this.history.visitTo(parent)))) return false;
    await this.reveal([basename(from)]);
    return true;
  }

  /** Whether the pane has got where it was going, for what must not happen in the folder being left. */
  async arrived(): Promise<boolean> {
    return this.navigation?.outcome ?? this.visit !== undefined;
  }

  /** Shows a location as being opened while `find` looks into it, and then takes the pane wherever it leads. */
  seek(location: string, find: (isStillWanted: () => boolean) => Promise<boolean>): Promise<boolean> {
    const abandon = new AbortController();
    const outcome = Promise.resolve(() => !abandon.signal.aborted).then(find);
    this.setNavigation({ visit: { location }, outcome, abandon });
    return outcome;
  }

  /** Lets go of the listing until `resume`. */
  park(): void {
    const location = this.history.peek(0)?.location;
    if (location === undefined) return;
    this.parked = { location };
    this.shown.letGo(location);
    this.notify({ type: "location" });
  }

  /** Gives a pane its first location without opening it. */
  parkAt(location: string, select: string[]): void {
    this.history.startAt(location);
    this.options.startAfresh(location, select.some(isHiddenName));
    this.park();
  }

  /** Resolves to whether the parked location is shown again. If not, the pane goes to a folder above it, or home. */
  async resume(home: string): Promise<boolean> {
    const [visit, parked] = [this.history.visitTo(this.getDir()), this.parked];
    this.home = home;
    if (await this.navigate(visit, { kept: this.listings.kept(visit.location), isRecovery: true })) return true;
    if (this.parked === parked) void this.fallBackTo([...lineageOf(visit.location).reverse().slice(1), home]);
    return false;
  }

  /** Gives up on a location that is slow to open. */
  stop(): void {
    this.setNavigation(undefined);
    if (this.parked) void this.fallBackTo(lineageOf(this.home).reverse());
    else if (this.listing?.hasEnded) void this.recover(undefined, true);
  }

  refresh(): void {
    this.listing?.refresh();
  }

  order(order: SourceOrder): void {
    this.listing?.order(order);
  }

  requestCells(columns: readonly string[], ids: number[]): void {
    this.listing?.requestCells(columns, ids);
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
    this.isDisposed = true;
    this.setNavigation(undefined);
    this.shown.letGo();
    this.options.dispose();
  }

  private get listing(): Listing | undefined {
    return this.shown.listing;
  }

  private async go(steps: number): Promise<boolean> {
    const visit = this.history.peek(steps);
    return visit !== undefined && this.navigate(visit, { kept: this.listings.kept(visit.location) });
  }

  private navigate(visit: Visit, how: NavigationOptions = {}): Promise<boolean> {
    if (this.isDisposed) return Promise.resolve(false);
    const abandon = new AbortController();
    const { signal } = abandon;
    const attempt = async (): Promise<boolean> => {
      const listing = await (how.kept ?? this.listings.open(visit.location, () => !signal.aborted));
      if (!listing || signal.aborted) return false;
      const list = visit === this.history.peek(0) ? this.options.forList() : this.options.forListAt(visit.location);
      await prepareToShow(listing, abandon, [list, this.options.forTree()]);
      if (!signal.aborted) this.arrive(visit, listing, how.revealsHidden ?? false);
      listing.release(abandon);
      return !signal.aborted;
    };
    const outcome = attempt().catch((error: unknown) => {
      if (signal.aborted) return false;
      this.history.forget(visit);
      if (!how.isQuiet) this.notices.show(whyNotOpened(toFailure(error, visit.location)));
      if (how.isRecovery) this.setNavigation(undefined);
      else this.stop();
      return false;
    });
    this.setNavigation({ visit, outcome, abandon });
    return outcome;
  }

  private setNavigation(navigation: Navigation | undefined): void {
    this.navigation?.abandon.abort();
    this.navigation = navigation;
    this.notify({ type: "status" });
  }

  private arrive(visit: Visit, listing: Listing, revealsHidden: boolean): void {
    this.navigation = this.parked = undefined;
    if (listing === this.listing && visit === this.visit && !revealsHidden) return this.notify({ type: "status" });
    this.shown.letGo();
    if (visit !== this.visit || revealsHidden) this.options.startAfresh(visit.location, revealsHidden);
    this.history.arriveAt(visit);
    this.shown.follow(listing, visit.location);
    this.notify({ type: "location" });
  }

  private onListingChange(change: ListingChange): void {
    if (change.type === "facts") this.notify({ type: "status" });
    if (change.type === "ended") void this.recover(change.failure);
    if (change.type !== "entries") return;
    const cause = this.shown.isArranging ? "arranged" : "changed";
    this.notify({ type: this.shown.takeRows() ? cause : "details" });
  }

  /** The location has gone or been replaced: open it again, or else the nearest folder above it. */
  private async recover(failure: Failure | undefined, isQuiet = false): Promise<void> {
    const { visit } = this;
    if (failure) this.notices.error(this.info.isRead === "once" ? "archive.notRead" : "error.folderLost", failure);
    // A navigation that is under way either leaves this location, or ends in `stop`, which comes back here.
    if (!visit || this.navigation || (!failure && (await this.navigate(visit, { isQuiet, isRecovery: true })))) return;
    if (this.visit === visit)
      await this.fallBackTo(
        lineageOf(failure?.path ?? visit.location)
          .reverse()
          .slice(1),
      );
  }

  /** Goes to the first of these that opens, unless the pane is sent elsewhere meanwhile. */
  private async fallBackTo(locations: string[]): Promise<void> {
    const { visit } = this;
    for (const location of locations) {
      if (this.navigation || this.visit !== visit) return;
      if (await this.navigate({ location }, { isQuiet: true, isRecovery: true })) return;
    }
  }
}
