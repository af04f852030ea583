import type { CommandTable } from "../../Command/CommandTable.ts";
import type { Pane, WorkspaceService } from "../../Service/WorkspaceService.ts";
import { FileList } from "../FileList/FileList.ts";
import { element } from "../Parts/dom.ts";
import { markPane } from "../Parts/targets.ts";
import { followMouseButtons } from "./mouseButtons.ts";

/** Gives each pane of the active tab a file list. Panes of other tabs have none. */
export class Panes {
  private readonly workspace: WorkspaceService;
  private readonly shown = new Map<Pane, { frame: HTMLElement; list: FileList }>();
  private active?: Pane;
  private hasBeenSplit = false;
  private isBeforeFirstFrame = true;

  constructor(
    private readonly root: HTMLElement,
    private readonly commands: CommandTable,
  ) {
    this.workspace = commands.context.workspace;
    this.workspace.subscribe(({ type }) => type === "tabs" && this.draw());
    followMouseButtons(commands);
    this.draw();
    // Moving the focus lays the page out, which is wasted before the rows are in it.
    requestAnimationFrame(() => {
      this.isBeforeFirstFrame = false;
      this.followWithFocus();
    });
  }

  private draw(): void {
    const { root, workspace } = this;
    const { panes } = workspace.tab;
    for (const [pane, { frame, list }] of this.shown) {
      if (panes.includes(pane)) continue;
      list.dispose();
      frame.remove();
      this.shown.delete(pane);
    }
    root.classList.toggle("split", panes.length > 1);
    for (const pane of panes) if (!this.shown.has(pane)) this.add(pane);
    for (const [pane, { frame }] of this.shown) frame.classList.toggle("active", pane === workspace.pane);
    this.followWithFocus();
    if (panes.length === 1 || this.hasBeenSplit) return;
    this.hasBeenSplit = true;
    void import("./Split.ts").then(({ Split }) => new Split(root, this.commands.context));
  }

  private add(pane: Pane): void {
    const grid = element("div", {
      class: "file-list",
      "data-bind": "fileList",
      role: "grid",
      tabindex: 0,
      "aria-multiselectable": true,
    });
    const title = element("div", { class: "pane-title" });
    const frame = element("div", { class: "pane-frame" }, title, element("div", { class: "pane" }, grid));
    const activate = (): void => this.workspace.activate(this.workspace.tab, pane);
    frame.addEventListener("pointerdown", activate, { capture: true });
    frame.addEventListener("focusin", activate);
    markPane(frame, pane);
    this.root.append(frame);
    this.shown.set(pane, { frame, list: new FileList(grid, pane, this.commands) });
  }

  /** Moves the focus to the active pane, which commands act on, unless it is in the tab bar. */
  private followWithFocus(): void {
    const { pane } = this.workspace;
    const focused = document.activeElement;
    if (pane === this.active && focused !== document.body) return;
    this.active = pane;
    if (this.isBeforeFirstFrame) return;
    if (!focused?.closest("[role=tablist]") && !this.shown.get(pane)?.frame.contains(focused)) {
      this.workspace.focus("list");
    }
  }
}
