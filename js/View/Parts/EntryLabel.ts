import { ArrowUpRight } from "lucide";
import { displayName } from "../../Model/DisplayName.ts";
import { type FileKind, kindOf } from "../../Model/FileKind.ts";
import type { Entry } from "../../Model/Listing/Rows.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { element, fill, setAttributes, setText } from "./dom.ts";
import { icon, kindIcon } from "./icons.ts";

/** An entry's icon and name, built once and refilled. */
export class EntryLabel {
  readonly picture = element("span", { class: "picture" });
  readonly name = element("bdi", { class: "name" });
  kind: FileKind = "plain";
  private drawn = "";

  constructor(private readonly i18n: I18nService) {
    // Only a name that is cut off needs a tooltip, and only the pointer's arrival is worth the measuring.
    this.name.addEventListener("pointerenter", () => {
      const isCutOff = this.name.scrollWidth > this.name.clientWidth;
      setAttributes(this.name, { title: isCutOff ? (this.name.textContent ?? "") : undefined });
    });
  }

  show(entry: Entry): void {
    this.kind = kindOf(entry);
    setText(this.name, displayName(entry.name));
    const linkLabel = entry.link && this.i18n.translate(entry.link === "ok" ? "label.link" : "kind.broken");
    const wanted = `${this.kind} ${linkLabel}`;
    if (wanted === this.drawn) return;
    this.drawn = wanted;
    fill(this.picture, kindIcon(this.kind), linkLabel && icon(ArrowUpRight, "emblem"));
    setAttributes(this.picture, { title: linkLabel, "aria-label": linkLabel, role: linkLabel && "img" });
  }
}
