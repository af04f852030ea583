import { ChevronUp } from "lucide";
import type { CommandTable } from "../../Command/CommandTable.ts";
import type { MessageKey } from "../../Data/dictionaries.ts";
import type { Column } from "../../Model/Listing/Arrangement.ts";
import { OPTIONAL_COLUMNS, type ShownColumn, withChoice } from "../../Model/Listing/columns.ts";
import { TRASH } from "../../Model/Location.ts";
import type { DirService } from "../../Service/DirService.ts";
import { menuGroupOf, showMenu } from "../Parts/commandMenu.ts";
import { button, closest, element, fill } from "../Parts/dom.ts";
import { icon } from "../Parts/icons.ts";
import { ColumnGrip } from "./ColumnGrip.ts";

const TITLES_IN_TRASH: Partial<Record<Column, MessageKey>> = { modified: "column.deleted", place: "column.origin" };

/** The column titles, each of which sorts the list. Their edges resize the columns, and their menu chooses them. */
export class ListHeader {
  readonly element = element("div", { role: "row", class: "header", "aria-rowindex": 1 });
  private readonly grips = new Map<Column, ColumnGrip>();
  private drawn = "";

  constructor(
    private readonly grid: HTMLElement,
    private readonly dir: DirService,
    private readonly commands: CommandTable,
  ) {
    this.element.addEventListener("contextmenu", (event) => this.openMenu(event));
  }

  draw(columns: readonly ShownColumn[]): void {
    const { sort, layout } = this.dir.options;
    const hadFocus = this.element.contains(document.activeElement);
    const focused = hadFocus ? document.activeElement?.closest<HTMLElement>("[data-column]") : undefined;
    const names = columns.map(({ column }) => column);
    const wanted = JSON.stringify([
      sort,
      layout,
      names,
      this.dir.getDir() === TRASH,
      this.commands.context.i18n.locale,
    ]);
    if (wanted !== this.drawn) {
      this.drawn = wanted;
      this.grips.clear();
      this.element.hidden = layout === "grid";
      fill(this.element, ...(layout === "grid" ? [] : columns.map((column) => this.title(column))));
      const heir = this.element.querySelector<HTMLElement>(`[data-column="${focused?.dataset.column}"] button`);
      if (hadFocus) (heir ?? this.grid).focus({ preventScroll: true });
    }
  }

  showWidths(columns: readonly ShownColumn[]): void {
    for (const { column, width } of columns) this.showWidth(column, width);
  }

  private showWidth(column: Column, width: number): void {
    this.grid.style.setProperty(`--${column}-width`, `${width}px`);
    this.grips.get(column)?.show(width);
  }

  private title({ column, rank, width }: ShownColumn): HTMLElement {
    const { sort } = this.dir.options;
    const isSorted = sort.column === column;
    const special = this.dir.getDir() === TRASH ? TITLES_IN_TRASH[column] : undefined;
    const name = this.commands.context.i18n.translate(special ?? `column.${column}`);
    const sortBy = (): void => this.dir.options.setSort({ column, descending: isSorted && !sort.descending });
    const sorter = button({}, sortBy, element("span", {}, name), isSorted && icon(ChevronUp));
    sorter.addEventListener("click", ({ detail: clicks }) => clicks > 0 && this.grid.focus({ preventScroll: true }));
    const order = isSorted ? (sort.descending ? "descending" : "ascending") : "none";
    return element(
      "div",
      { role: "columnheader", "data-column": column, "data-rank": rank, "aria-sort": order, "aria-label": name },
      column !== "name" && this.grip(column, name, width),
      sorter,
    );
  }

  private grip(column: Column, name: string, width: number): HTMLElement {
    const { i18n, settings } = this.commands.context;
    const grip = new ColumnGrip(i18n.translate("label.columnWidth", { name }), {
      preview: (width) => this.showWidth(column, width),
      choose: (width) => settings.change({ columns: withChoice(settings.values.columns, column, { width }) }),
      slack: () => this.slackOfName(),
    });
    grip.show(width);
    this.grips.set(column, grip);
    return grip.element;
  }

  private slackOfName(): number {
    const title = this.element.firstElementChild as HTMLElement;
    const width = title.offsetWidth;
    // Its least width depends on the pane's, and shows once it may not grow.
    title.style.flexGrow = "0";
    const slack = width - title.offsetWidth;
    title.style.flexGrow = "";
    return slack;
  }

  private openMenu(event: MouseEvent): void {
    event.preventDefault();
    const { commands } = this;
    const groups = [OPTIONAL_COLUMNS.map((column) => `showColumn.${column}`), ["resetColumns"]].map((ids) =>
      menuGroupOf(
        ids.map((id) => commands.get(id)),
        commands,
      ).flatMap(({ submenu }) => submenu?.flat() ?? []),
    );
    // The Menu key has no place of its own.
    const box = event.button === 2 ? undefined : closest(event, "[data-column]")?.getBoundingClientRect();
    showMenu(groups, box?.left ?? event.clientX, box?.bottom ?? event.clientY, commands);
  }
}
