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

/** All findings of a kind share a view, so that it lasts while the question is refined. */
function keyOf(location: string): string {
  const kind = findingOf(location)?.kind;
  return kind ? `${kind}:` : location;
}

function usualFor(location: string): FolderView {
  const kind = findingOf(location)?.kind;
  return kind && kind !== "search" ? BY_NOTE : USUAL;
}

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
    return this.views.get(keyOf(location)) ?? usualFor(location);
  }

  choose(location: string, view: FolderView): void {
    const { layout, sort } = view;
    const usual = usualFor(location);
    const isUsual = layout === usual.layout && sort.column === usual.sort.column && !sort.descending;
    this.views.delete(keyOf(location));
    if (!isUsual) this.views.set(keyOf(location), view);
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
