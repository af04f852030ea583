import { findingOf } from "../../Model/Finding.ts";
import { BY_NAME, type Sort } from "../../Model/Listing/Arrangement.ts";
import { Service } from "../Service.ts";

export const LAYOUTS = ["list", "grid"] as const;

export interface FolderView {
  layout: (typeof LAYOUTS)[number];
  sort: Sort;
}

export type LocatedView = FolderView & { location: string };

const MOST_VIEWS = 1000;
const USUAL: FolderView = { layout: "list", sort: BY_NAME };
const BY_NOTE: FolderView = { layout: "list", sort: { column: "note", descending: false } };

/** How the user wants each location shown. "restored" says that those of an earlier run have come. */
export class FolderViews extends Service<"chosen" | "restored"> {
  /** The one that was chosen longest ago comes first. */
  private views = new Map<string, FolderView>();

  constructor() {
    super("restored");
  }

  get all(): LocatedView[] {
    return Array.from(this.views, ([location, view]) => ({ location, ...view }));
  }

  of(location: string): FolderView {
    const kind = findingOf(location)?.kind;
    return this.views.get(location) ?? (kind && kind !== "search" ? BY_NOTE : USUAL);
  }

  choose(location: string, view: FolderView): void {
    const { layout, sort } = view;
    const isUsual = layout === USUAL.layout && sort.column === USUAL.sort.column && !sort.descending;
    this.views.delete(location);
    if (!isUsual) this.views.set(location, view);
    const [oldest = ""] = this.views.keys();
    if (this.views.size > MOST_VIEWS) this.views.delete(oldest);
    this.notify("chosen");
  }

  restore(saved: readonly LocatedView[]): void {
    const all = [...saved, ...this.all].slice(-MOST_VIEWS);
    this.views = new Map(all.map(({ location, ...view }) => [location, view]));
    this.notify("restored");
  }
}
