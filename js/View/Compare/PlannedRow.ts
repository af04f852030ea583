import { sep } from "node:path";
import { EFFECTS } from "../../Engine/Features/Compare/protocol.ts";
import { displayName } from "../../Model/DisplayName.ts";
import type { MirrorPreview } from "../../Service/Compare/MirrorPreview.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { element, setAttributes, setText } from "../Parts/dom.ts";

/** One line of the preview: an item, and what copying it would do. */
export class PlannedRow {
  private readonly path = element("bdi", { dir: "ltr" });
  private readonly effect = element("span", { class: "effect" });
  private readonly size = element("span", { class: "size" });
  readonly element = element(
    "div",
    { role: "listitem" },
    element("span", { class: "item" }, this.path),
    this.effect,
    this.size,
  );

  constructor(
    private readonly preview: MirrorPreview,
    private readonly i18n: I18nService,
  ) {}

  show(index: number): void {
    const { preview, i18n } = this;
    const copy = preview.at(index);
    if (!copy) return;
    const { relative, isFolder, failure, bytes } = copy;
    const effect = copy.effect === "replace-newer" && preview.keepsNewer ? "keep" : copy.effect;
    const path = displayName(relative) + (isFolder ? sep : "");
    setText(this.path, path);
    setText(this.effect, i18n.translate(`mirror.effect.${effect}`, { cause: failure ? i18n.explain(failure) : "" }));
    setText(this.size, failure ? "" : i18n.formatSize(bytes));
    setAttributes(this.element, {
      title: `${path}\n${this.effect.textContent}`,
      "data-effect": effect,
      "aria-posinset": index + 1,
      "aria-setsize": preview.count(...EFFECTS),
    });
  }
}
