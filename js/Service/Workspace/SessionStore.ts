import { join } from "node:path";
import * as v from "valibot";
import { BY_NAME } from "../../Model/Listing/Arrangement.ts";
import { isLocation } from "../../Model/Location.ts";
import { COLUMNS } from "../Listing/columns.ts";
import type { NoticeService } from "../NoticeService.ts";
import { StoredFile } from "../StoredFile.ts";
import type { WorkspaceService } from "../WorkspaceService.ts";
import { LAYOUTS } from "../Listing/FolderViews.ts";

// JSON spells a lone surrogate as an escape, so the stray bytes of a name come back exactly.
const location = v.pipe(v.string(), v.check(isLocation));
const index = v.pipe(v.number(), v.integer(), v.minValue(0));

const TABS = v.object({
  tabs: v.array(v.object({ locations: v.pipe(v.array(location), v.minLength(1), v.maxLength(2)), activePane: index })),
  activeTab: index,
});

// A layout or column that this version does not know is no reason to give up all the other folders' views.
const VIEWS = v.object({
  views: v.array(
    v.object({
      location,
      layout: v.fallback(v.picklist(LAYOUTS), "list"),
      sort: v.fallback(v.object({ column: v.picklist(COLUMNS.map(({ id }) => id)), descending: v.boolean() }), BY_NAME),
    }),
  ),
});

export type SavedTabs = v.InferOutput<typeof TABS>;

/** Keeps the tabs and each folder's view on disk. Every change is written at once, so a crash loses none. */
export class SessionStore {
  private readonly tabsFile: StoredFile<SavedTabs>;
  private readonly viewsFile: StoredFile<v.InferOutput<typeof VIEWS>>;
  private written = "";

  constructor(
    stateFolder: string,
    private readonly workspace: WorkspaceService,
    notices: NoticeService,
  ) {
    this.tabsFile = new StoredFile(join(stateFolder, "tabs.json"), 1, TABS, notices);
    this.viewsFile = new StoredFile(join(stateFolder, "folder-views.json"), 1, VIEWS, notices);
  }

  /** Restores the folders' views and starts saving their changes. Returns the saved tabs. */
  async load(): Promise<SavedTabs> {
    const [tabs] = await Promise.all([this.tabsFile.read(), this.loadViews()]);
    this.written = JSON.stringify(tabs);
    return tabs ?? { tabs: [], activeTab: 0 };
  }

  /** To be called once the saved tabs are back, since this writes over them. */
  keepTabs(): void {
    this.workspace.subscribe(({ type }) => type === "tabs" && this.writeTabs());
    this.writeTabs();
  }

  async saved(): Promise<void> {
    await Promise.all([this.tabsFile.written(), this.viewsFile.written()]);
  }

  private async loadViews(): Promise<void> {
    const { views } = this.workspace;
    const write = (): void => this.viewsFile.write({ views: views.all });
    const saved = await this.viewsFile.read();
    const isAhead = views.all.length > 0;
    if (saved) views.restore(saved.views);
    if (isAhead) write();
    views.subscribe(write);
  }

  private writeTabs(): void {
    const open = this.workspace.tabs.filter(({ state }) => state.locations.every(isLocation));
    const value = { tabs: open.map(({ state }) => state), activeTab: Math.max(0, open.indexOf(this.workspace.tab)) };
    const text = JSON.stringify(value);
    if (open.length === 0 || text === this.written) return;
    this.written = text;
    this.tabsFile.write(value);
  }
}
