import type { CommandTable } from "../../Command/CommandTable.ts";
import { Flag } from "../../Model/Listing/EntryTable.ts";
import type { Rows } from "../../Model/Listing/Rows.ts";
import type { DirChange } from "../../Service/DirService.ts";
import type { Visit } from "../../Service/Listing/VisitHistory.ts";
import type { Unsubscribe } from "../../Service/Service.ts";
import type { Services } from "../../Service/Services.ts";
import type { FocusTarget, Pane } from "../../Service/WorkspaceService.ts";
import { setAttributes } from "../Parts/dom.ts";
import { ROW_HEIGHT, VirtualList } from "../Parts/VirtualList.ts";
import { FileRow } from "./FileRow.ts";
import { ListHeader } from "./ListHeader.ts";
import { ListInput } from "./ListInput.ts";
import { ListStatus } from "./ListStatus.ts";
import { RenameField } from "./RenameField.ts";

/** Where each visit was scrolled to. It outlives a list, which goes when its tab is left. */
const offsets = new WeakMap<Visit, number>();

/** A pane's folders and files, as an ARIA grid. */
export class FileList {
  private readonly services: Services;
  private readonly list: VirtualList<FileRow>;
  private readonly header: ListHeader;
  private readonly status: ListStatus;
  /** The rows that are drawn, which trail the pane's for the length of one update. */
  private rows: Rows;
  private visit?: Visit;
  private readonly subscriptions: Unsubscribe[];
  /** Where to scroll once the rows have come. */
  private awaitedOffset?: number;
  private renaming?: RenameField;

  constructor(
    private readonly grid: HTMLElement,
    private readonly pane: Pane,
    private readonly commands: CommandTable,
  ) {
    this.services = commands.context;
    const { i18n, clipboard, workspace } = this.services;
    this.rows = pane.dir.getFileList();
    this.header = new ListHeader(pane.dir, i18n, () => this.focus("list"));
    this.status = new ListStatus(pane.dir, i18n);
    grid.append(this.header.element);
    grid.after(this.status.empty, this.status.busy);
    this.list = new VirtualList(
      grid,
      {
        count: () => this.rows.length,
        keyAt: (index) => this.rows.idAt(index),
        create: () => new FileRow(i18n),
        fill: (row, index) => this.fillRow(row, index),
        onDrawn: (from, to) => this.afterDrawing(from, to),
      },
      ROW_HEIGHT,
    );
    const input = new ListInput(grid, pane, commands, () => this.list.rowsPerPage);

    this.subscriptions = [
      pane.dir.subscribe(({ type }) => type === "location" && input.reset()),
      pane.dir.subscribe((change) => this.update(change)),
      pane.selection.subscribe((change) => {
        if (this.rows !== pane.dir.getFileList()) return;
        if (change === "cursor" && pane.selection.cursorRow >= 0) this.list.reveal(pane.selection.cursorRow);
        else this.list.draw();
      }),
      ...[i18n, clipboard].map((service) => service.subscribe(() => this.update({ type: "details" }))),
      workspace.subscribe((change) => change.type === "focus" && workspace.pane === pane && this.focus(change.target)),
    ];
    this.update({ type: "location" });
  }

  /** To be called while the grid is still in the page. */
  dispose(): void {
    if (this.visit) offsets.set(this.visit, this.awaitedOffset ?? this.list.offset);
    this.renaming?.close(false);
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private focus(target: FocusTarget): void {
    if (target === "list") this.grid.focus({ preventScroll: true });
    const entry = this.pane.selection.single;
    if (target !== "rename" || !entry || this.renaming) return;
    this.renaming = new RenameField(entry, this.commands.context, (returnsFocus) => {
      this.renaming = undefined;
      if (returnsFocus) this.focus("list");
    });
    this.list.track.append(this.renaming.element);
    this.list.reveal(this.rows.rowOf(entry.id));
    this.renaming.focus();
  }

  private update({ type }: DirChange): void {
    const { dir, selection } = this.pane;
    const before = this.rows;
    const { offset } = this.list;
    this.rows = dir.getFileList();
    if (dir.visit !== this.visit || this.rows.table !== before.table) {
      if (this.visit) offsets.set(this.visit, this.awaitedOffset ?? offset);
      this.visit = dir.visit;
      this.awaitedOffset = (this.visit && offsets.get(this.visit)) ?? 0;
      this.renaming?.close(true);
    }
    setAttributes(this.grid, {
      "aria-label": this.services.i18n.translate("label.files"),
      "aria-rowcount": this.rows.length + 1,
      "aria-busy": dir.isLoading || !dir.visit,
      "data-gathered": this.rows.table.isGathered ? "" : undefined,
    });
    this.header.draw();
    this.status.draw();

    if (this.awaitedOffset !== undefined) {
      this.list.draw(this.awaitedOffset);
      if (this.awaitedOffset === 0 || !dir.isLoading) this.awaitedOffset = undefined;
    } else if (this.rows === before) {
      if (type !== "status") this.list.draw();
    } else if (type === "arranged" && selection.count && selection.cursorRow >= 0) {
      this.list.reveal(selection.cursorRow);
    } else {
      this.list.draw(type === "arranged" ? 0 : this.offsetKeepingPlace(before, offset));
    }
  }

  /** Keeps what is on screen where it is while entries come and go around it. At the very top, the top stays. */
  private offsetKeepingPlace(before: Rows, offset: number): number {
    const first = Math.floor(offset / ROW_HEIGHT);
    const shifts: number[] = [];
    for (let row = first; offset > 0 && row < first + this.list.rowsPerPage; row++) {
      const now = this.rows.rowOf(before.idAt(row));
      if (now >= 0) shifts.push(now - row);
    }
    // One entry may have leapt away, as a growing file does in an order by size; the middle shift ignores it.
    return offset + (shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0) * ROW_HEIGHT;
  }

  private fillRow(row: FileRow, index: number): void {
    const { selection } = this.pane;
    const entry = this.rows.entry(this.rows.idAt(index));
    const isCut = this.services.clipboard.isCut(entry.path);
    row.show(entry, { index, isCut, isSelected: selection.has(entry.id), isCursor: index === selection.cursorRow });
  }

  private afterDrawing(from: number, to: number): void {
    const { rows, renaming } = this;
    setAttributes(this.grid, { "aria-activedescendant": this.list.elementAt(this.pane.selection.cursorRow)?.id });
    const undescribed = [...rows.order.ids.subarray(from, to)].filter(
      (id) => !(rows.table.flags(id) & (Flag.DETAILED | Flag.GONE)),
    );
    if (undescribed.length) this.pane.dir.describe(undescribed);
    if (!renaming) return;
    const row = rows.rowOf(renaming.entry.id);
    if (row < 0) return renaming.close(true);
    renaming.element.style.insetBlockStart = `${this.list.topOf(row)}px`;
    renaming.element.classList.toggle("upward", row - from > (to - from) / 2 && row > 2);
  }
}
