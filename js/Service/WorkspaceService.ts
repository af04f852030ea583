import { type DirChange, DirService } from "./DirService.ts";
import { FolderTreeService } from "./FolderTreeService.ts";
import type { I18nService } from "./I18nService.ts";
import type { ListingStore } from "./Listing/ListingStore.ts";
import { ViewOptions } from "./Listing/ViewOptions.ts";
import type { NoticeService } from "./NoticeService.ts";
import { SelectionService } from "./SelectionService.ts";
import { Service } from "./Service.ts";
import type { SettingsService } from "./SettingsService.ts";

/** One view of one location. */
export interface Pane {
  dir: DirService;
  selection: SelectionService;
  tree: FolderTreeService;
}

/** The parts of the window that a command can send the keyboard to. */
export type FocusTarget = "list" | "path" | "filter" | "rename";

export type Panel = "history" | "preview";

export type WorkspaceChange =
  /** These three repeat what the active pane's services say. */
  | { type: "dir"; change: DirChange }
  | { type: "selection" }
  | { type: "tree"; isNewRoot: boolean }
  | { type: "panel" }
  | { type: "focus"; target: FocusTarget };

/** What the window holds: the pane that commands act on, and the panel beside it. */
export class WorkspaceService extends Service<WorkspaceChange> {
  readonly pane: Pane;
  private openPanel?: Panel;

  constructor(listings: ListingStore, i18n: I18nService, settings: SettingsService, notices: NoticeService) {
    super({ type: "dir", change: { type: "location" } });
    const dir = new DirService(new ViewOptions(i18n, settings), listings, notices);
    this.pane = { dir, selection: new SelectionService(dir), tree: new FolderTreeService(dir, listings, notices) };
    dir.subscribe((change) => this.notify({ type: "dir", change }));
    this.pane.selection.subscribe(() => this.notify({ type: "selection" }));
    this.pane.tree.subscribe((change) => this.notify({ type: "tree", isNewRoot: change === "root" }));
  }

  get panel(): Panel | undefined {
    return this.openPanel;
  }

  togglePanel(panel: Panel): void {
    this.openPanel = this.openPanel === panel ? undefined : panel;
    this.notify({ type: "panel" });
  }

  focus(target: FocusTarget): void {
    this.notify({ type: "focus", target });
  }
}
