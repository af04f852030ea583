import type { CommandTable } from "../../Command/CommandTable.ts";
import { TypeAhead } from "../../Service/TypeAhead.ts";
import type { Pane } from "../../Service/WorkspaceService.ts";
import { closest } from "../Parts/dom.ts";
import { rowAfterKey } from "../Parts/VirtualList.ts";

/** Turns the mouse and the keyboard in the list into selections. */
export class ListInput {
  private readonly typeAhead = new TypeAhead();
  /** A double click only opens what both clicks were on, however the rows moved in between. */
  private pressedPaths: (string | undefined)[] = [];

  constructor(
    private readonly grid: HTMLElement,
    private readonly pane: Pane,
    private readonly commands: CommandTable,
    private readonly rowsPerPage: () => number,
  ) {
    grid.addEventListener("mousedown", (event) => this.onPress(event));
    grid.addEventListener("click", (event) => this.onClick(event));
    grid.addEventListener("dblclick", (event) => this.onDoubleClick(event));
    grid.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** Forgets what has been typed. */
  reset(): void {
    this.typeAhead.reset();
  }

  private rowAt(event: Event): number {
    return Number(closest(event, ".row")?.getAttribute("aria-rowindex") ?? 1) - 2;
  }

  private onPress(event: MouseEvent): void {
    const isOnScrollBar = event.target === this.grid && event.offsetX - this.grid.clientLeft >= this.grid.clientWidth;
    if (closest(event, ".header, .rename") || isOnScrollBar || (event.button !== 0 && event.button !== 2)) return;
    const { selection, dir } = this.pane;
    const row = this.rowAt(event);
    const entry = dir.getFileList().at(row);
    const adds = event.ctrlKey || event.metaKey;
    this.typeAhead.reset();
    // Whoever turns to these rows again has given up on a folder that is slow to open.
    if (entry && event.detail <= 1 && dir.opening !== undefined) dir.stop();
    this.pressedPaths = [this.pressedPaths.at(-1), entry?.path];
    if (!entry) {
      if (event.button === 2 || !(adds || event.shiftKey)) selection.clear();
    } else if (event.button === 0 && event.shiftKey) selection.extendTo(row, adds);
    else if (event.button === 0 && adds) selection.toggle(row);
    else if (selection.has(entry.id)) selection.moveCursor(row);
    else selection.select(row);
  }

  /** Pressing on one of several selected rows keeps them all, for a menu; letting go narrows to the one. */
  private onClick(event: MouseEvent): void {
    const row = this.rowAt(event);
    if (row >= 0 && this.pane.selection.count > 1 && !hasModifier(event)) this.pane.selection.select(row);
  }

  private onDoubleClick(event: MouseEvent): void {
    const [first, second] = this.pressedPaths;
    if (this.rowAt(event) >= 0 && first === second && !hasModifier(event)) this.commands.run(this.commands.get("open"));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.target !== this.grid || event.isComposing) return;
    const { selection, dir } = this.pane;
    const rows = dir.getFileList();
    const { key, altKey, shiftKey } = event;
    const adds = event.ctrlKey || event.metaKey;
    const row = altKey ? undefined : rowAfterKey(key, selection.cursorRow, rows.length, this.rowsPerPage());
    if (row !== undefined) {
      this.typeAhead.reset();
      if (shiftKey) selection.extendTo(row, adds);
      else if (adds) selection.moveCursor(row);
      else selection.select(row);
    } else if (key === " " && adds) {
      selection.toggle(selection.cursorRow);
    } else if (isTyping(event) && (key !== " " || this.typeAhead.isUnderWay)) {
      void this.typeAhead.type(key, rows, selection.cursorRow, (id) => selection.selectIds([id]));
    } else {
      return;
    }
    event.preventDefault();
  }
}

function hasModifier({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return ctrlKey || metaKey || shiftKey;
}

function isTyping(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  return [...event.key].length === 1 && !isShortcut;
}
