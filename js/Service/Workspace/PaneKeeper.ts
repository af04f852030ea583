import { DirService } from "../DirService.ts";
import { FolderTreeService } from "../FolderTreeService.ts";
import { ViewOptions } from "../Listing/ViewOptions.ts";
import { SelectionService } from "../SelectionService.ts";
import type { FolderViews } from "../Listing/FolderViews.ts";
import type { Services } from "../Services.ts";

/** One view of one location. */
export interface Pane {
  dir: DirService;
  selection: SelectionService;
  tree: FolderTreeService;
}

export type PaneParts = Pick<Services, "listings" | "i18n" | "settings" | "notices">;

/** A selection lasts as long as its listing is cached. Up to this size it is also saved by name, to outlast that. */
const MAX_NAMES = 10_000;

/** Makes a pane, and has it read and watch its location only while it is on show. */
export class PaneKeeper {
  readonly pane: Pane;
  private isShown = false;
  private selected?: Promise<string[]>;

  constructor({ listings, i18n, settings, notices }: PaneParts, views: FolderViews) {
    const dir = new DirService(new ViewOptions(i18n, settings, views), listings, notices);
    this.pane = { dir, selection: new SelectionService(dir), tree: new FolderTreeService(dir, listings, notices) };
    dir.subscribe(() => this.parkIfHidden());
  }

  /** Sets where a pane that has not been shown yet will open, and what it will select there. */
  startAt(location: string, select: string[] = []): void {
    this.pane.dir.parkAt(location, select);
    this.selected = Promise.resolve(select);
  }

  /** `home` is where it goes if its own location cannot be shown. */
  async show(home: string): Promise<void> {
    const { dir, selection } = this.pane;
    if (this.isShown) return;
    this.isShown = true;
    if (!dir.isParked || dir.opening !== undefined || !(await dir.resume(home))) return;
    const { visit } = dir;
    const names = await this.selected;
    if (names?.length && selection.count === 0 && dir.visit === visit) await dir.reveal(names);
  }

  hide(): void {
    this.isShown = false;
    this.parkIfHidden();
  }

  dispose(): void {
    const { dir, selection, tree } = this.pane;
    // Whoever still holds the pane, such as a running job, must not keep its entries alive.
    dir.park();
    tree.dispose();
    dir.dispose();
    for (const service of [dir, dir.options, selection, tree]) service.removeAllListeners();
  }

  /** A pending navigation finishes first, since a paste may be waiting for it. */
  private parkIfHidden(): void {
    const { dir, selection } = this.pane;
    if (this.isShown || dir.isParked || dir.opening !== undefined) return;
    const isWorthNaming = selection.count > 0 && selection.count <= MAX_NAMES;
    this.selected = isWorthNaming ? selection.entries().then((all) => all.map(({ name }) => name)) : undefined;
    dir.park();
  }
}
