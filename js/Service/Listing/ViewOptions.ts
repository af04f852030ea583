import { FILE_KINDS, type FileKind } from "../../Model/FileKind.ts";
import { type Arrangement, BY_NAME, EXTENSION_MARK, type Sort } from "../../Model/Listing/Arrangement.ts";
import type { I18nService } from "../I18nService.ts";
import { Service, type Unsubscribe } from "../Service.ts";
import type { SettingsService } from "../SettingsService.ts";

export type Layout = "list" | "grid";

/** How one pane arranges its entries: its own order and filter, with the language and the setting for hidden files. */
export class ViewOptions extends Service<"arrangement"> {
  private currentLayout: Layout = "list";
  private currentSort = BY_NAME;
  private currentFilter?: string;
  private revealsHidden = false;
  private readonly subscriptions: Unsubscribe[];

  constructor(
    private readonly i18n: I18nService,
    private readonly settings: SettingsService,
  ) {
    super("arrangement");
    this.subscriptions = [
      i18n.subscribe(() => this.notify()),
      settings.subscribe((keys) => keys.includes("showHidden") && this.notify()),
    ];
  }

  get layout(): Layout {
    return this.currentLayout;
  }

  get sort(): Sort {
    return this.currentSort;
  }

  /** Undefined while the filter box is closed. */
  get filter(): string | undefined {
    return this.currentFilter;
  }

  get showsHidden(): boolean {
    return this.revealsHidden || this.settings.values.showHidden;
  }

  setLayout(layout: Layout): void {
    this.currentLayout = layout;
    this.notify();
  }

  setSort(sort: Sort): void {
    this.currentSort = sort;
    this.notify();
  }

  setFilter(filter: string | undefined): void {
    if (filter === this.currentFilter) return;
    this.currentFilter = filter;
    this.notify();
  }

  toggleHidden(): void {
    const showHidden = !this.showsHidden;
    this.revealsHidden = false;
    this.settings.change({ showHidden });
    this.notify();
  }

  /** Drops what held for the last location only. `revealsHidden` is for arriving at a hidden file. */
  startAfresh(revealsHidden: boolean): void {
    this.currentFilter = undefined;
    this.revealsHidden = revealsHidden;
    if (this.currentSort.column === "place") this.currentSort = BY_NAME;
    this.notify();
  }

  forList(): Arrangement {
    const { sort, filter } = this;
    const typeLabels = sort.column === "type" ? this.typeLabels() : undefined;
    return { locale: this.i18n.locale, showHidden: this.showsHidden, sort, filter, typeLabels };
  }

  forTree(): Arrangement {
    return { locale: this.i18n.locale, showHidden: this.showsHidden, sort: BY_NAME, foldersOnly: true };
  }

  dispose(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private typeLabels(): Record<FileKind, string> {
    const labels = FILE_KINDS.map((kind) => [kind, this.i18n.translate(`kind.${kind}`, { extension: EXTENSION_MARK })]);
    return Object.fromEntries(labels) as Record<FileKind, string>;
  }
}
