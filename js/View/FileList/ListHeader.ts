import { ChevronUp } from "lucide";
import { type Column, COLUMNS } from "../../Model/Listing/Arrangement.ts";
import { TRASH } from "../../Model/Location.ts";
import type { DirService } from "../../Service/DirService.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { button, element, fill } from "../Parts/dom.ts";
import { icon } from "../Parts/icons.ts";

/** The column titles, each of which sorts the list. */
export class ListHeader {
  readonly element = element("div", { role: "row", class: "header", "aria-rowindex": 1 });
  private drawn = "";

  constructor(
    private readonly dir: DirService,
    private readonly i18n: I18nService,
    private readonly onClicked: () => void,
  ) {}

  draw(): void {
    const { sort } = this.dir.options;
    const { isGathered } = this.dir.getFileList().table;
    const wanted = JSON.stringify([sort, isGathered, this.i18n.locale]);
    if (wanted === this.drawn) return;
    this.drawn = wanted;
    const focused = [...this.element.children].findIndex((title) => title.contains(document.activeElement));
    fill(
      this.element,
      ...COLUMNS.filter((column) => column !== "place" || isGathered).map((column) => this.title(column)),
    );
    this.element.children[focused]?.querySelector("button")?.focus();
  }

  private title(column: Column): HTMLElement {
    const { sort } = this.dir.options;
    const isSorted = sort.column === column;
    const isDeletionDate = column === "modified" && this.dir.getDir() === TRASH;
    const label = element("span", {}, this.i18n.translate(isDeletionDate ? "column.deleted" : `column.${column}`));
    const sortBy = (): void => this.dir.options.setSort({ column, descending: isSorted && !sort.descending });
    const sorter = button({}, sortBy, label, isSorted && icon(ChevronUp));
    sorter.addEventListener("click", ({ detail: clicks }) => clicks > 0 && this.onClicked());
    const order = isSorted ? (sort.descending ? "descending" : "ascending") : "none";
    return element("div", { role: "columnheader", "data-column": column, "aria-sort": order }, sorter);
  }
}
