import { ListFilter, X } from "lucide";
import type { WorkspaceService } from "../Service/WorkspaceService.ts";
import { bound } from "./Parts/dom.ts";
import { icon } from "./Parts/icons.ts";
import { returnFocus } from "./Parts/returnFocus.ts";

/** The box that narrows the active pane's list. */
export class FilterBar {
  private readonly input: HTMLInputElement;

  constructor(
    private readonly root: HTMLElement,
    private readonly workspace: WorkspaceService,
  ) {
    this.input = bound("filter", root) as HTMLInputElement;
    this.input.before(icon(ListFilter));
    this.input.addEventListener("input", () => workspace.pane.dir.options.setFilter(this.input.value));
    this.input.addEventListener("keydown", (event) => this.onKey(event));
    const close = bound("closeFilter", root);
    close.append(icon(X));
    close.addEventListener("click", () => workspace.pane.dir.options.setFilter(undefined));
    workspace.subscribe((change) => {
      this.draw();
      if (change.type !== "focus" || change.target !== "filter") return;
      this.input.focus();
      this.input.select();
    });
  }

  private draw(): void {
    const { filter } = this.workspace.pane.dir.options;
    if (filter === undefined) returnFocus(this.root, this.workspace);
    this.root.hidden = filter === undefined;
    if (this.input.value !== (filter ?? "")) this.input.value = filter ?? "";
  }

  private onKey(event: KeyboardEvent): void {
    const { dir, selection } = this.workspace.pane;
    if (event.isComposing) return;
    if (event.key === "Escape") {
      dir.options.setFilter(undefined);
    } else if (event.key === "Enter" || event.key === "ArrowDown") {
      if (selection.count === 0) selection.select(0);
      this.workspace.focus("list");
    } else {
      return;
    }
    event.preventDefault();
  }
}
