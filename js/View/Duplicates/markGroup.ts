import type { Rows } from "../../Model/Listing/Rows.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { setAttributes } from "../Parts/dom.ts";

const COLOURS = 8;

/** Marks a duplicate's row with its group's colour and boundaries. Clears the marks on any other row. */
export function markGroup(row: HTMLElement, rows: Rows, index: number, i18n: I18nService): void {
  const tagAt = (at: number): string | undefined => rows.at(at)?.tag;
  const tag = rows.location.startsWith("duplicates:") ? tagAt(index) : undefined;
  if (tag === undefined && !row.hasAttribute("data-group")) return;
  const isFirst = tag !== undefined && tagAt(index - 1) !== tag;
  setAttributes(row, {
    "data-group": tag,
    "data-group-colour": tag && parseInt(tag.slice(0, 2), 16) % COLOURS,
    "data-group-first": isFirst ? "" : undefined,
    "data-group-last": tag !== undefined && tagAt(index + 1) !== tag ? "" : undefined,
    "aria-description": isFirst ? i18n.translate("duplicates.nextGroup") : undefined,
  });
}
