import { displayName } from "../../Model/DisplayName.ts";
import { extensionOf } from "../../Model/FileKind.ts";
import type { Column } from "../../Model/Listing/Arrangement.ts";
import type { Entry } from "../../Model/Listing/Rows.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { type Child, element, setAttributes, setText, uniqueId } from "../Parts/dom.ts";
import { EntryLabel } from "../Parts/EntryLabel.ts";
import { markLocation } from "../Parts/targets.ts";

export interface RowState {
  index: number;
  isSelected: boolean;
  isCursor: boolean;
  isCut: boolean;
}

function cell(column: Column, ...children: Child[]): HTMLElement {
  return element("div", { role: "gridcell", "data-column": column }, ...children);
}

/** One row of the list, built once and refilled. */
export class FileRow {
  readonly element: HTMLElement;
  private readonly label: EntryLabel;
  private readonly nameCell: HTMLElement;
  private readonly place = element("bdi");
  private readonly placeCell = cell("place", this.place);
  private readonly size = cell("size");
  private readonly modified = cell("modified");
  private readonly type = cell("type");
  private drawn = "";

  constructor(private readonly i18n: I18nService) {
    this.label = new EntryLabel(i18n);
    this.label.picture.draggable = this.label.name.draggable = true;
    this.nameCell = cell("name", this.label.picture, this.label.name);
    const attributes = { role: "row", class: "row", id: uniqueId() };
    this.element = element("div", attributes, this.nameCell, this.size, this.modified, this.type);
  }

  show(entry: Entry, { index, isSelected, isCursor, isCut }: RowState): void {
    // The header is row 1.
    setAttributes(this.element, { "aria-rowindex": index + 2, "aria-selected": isSelected });
    this.element.classList.toggle("cursor", isCursor);
    this.element.classList.toggle("faint", isCut || entry.isHidden);
    const wanted = this.i18n.locale + JSON.stringify(entry);
    if (wanted !== this.drawn) this.showDetails(entry);
    this.drawn = wanted;
  }

  private showDetails(entry: Entry): void {
    const { i18n, label } = this;
    const isKnown = entry.details === "known";
    const hasSize = !entry.isFolder && !entry.isSpecial && entry.link !== "broken";
    label.show(entry);
    markLocation(this.element, entry.isFolder ? entry.path : undefined);
    setAttributes(this.element, { "data-file": entry.name, "data-link": entry.link });
    setText(this.size, isKnown && hasSize ? i18n.formatSize(entry.size) : "");
    const date = isKnown ? i18n.formatDate(entry.modified) : "";
    setText(this.modified, entry.details === "unreadable" ? i18n.translate("list.unreadable") : date);
    setText(this.type, i18n.translate(`kind.${label.kind}`, { extension: extensionOf(entry.name).toUpperCase() }));
    if (entry.place === undefined) return this.placeCell.remove();
    this.place.title = displayName(entry.place);
    setText(this.place, displayName(entry.place) || i18n.translate("list.unknown"));
    this.nameCell.after(this.placeCell);
  }
}
