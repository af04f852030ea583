import { ChevronRight, HardDrive, House, type IconNode, Trash2 } from "lucide";
import { displayName } from "../Model/DisplayName.ts";
import { lineageOf, nameOf, parentOf, TRASH } from "../Model/Location.ts";
import type { Services } from "../Service/Services.ts";
import { button, element, fill, isRightToLeft, setAttributes } from "./Parts/dom.ts";
import { icon } from "./Parts/icons.ts";
import { markLocation } from "./Parts/targets.ts";
import { PathField } from "./PathField.ts";

/** Where the active pane is: as breadcrumbs, or as a text to edit. */
export class TitleBarPath {
  private readonly crumbs = element("div", { class: "crumbs" });
  private field?: PathField;

  constructor(
    private readonly root: HTMLElement,
    private readonly services: Services,
  ) {
    root.append(this.crumbs);
    root.addEventListener("click", ({ target }) => (target === root || target === this.crumbs) && this.edit());
    services.i18n.subscribe(() => this.draw());
    services.workspace.subscribe((update) => {
      if (update.type === "dir" && update.change.type === "location") this.draw();
      if (update.type === "focus" && update.target === "path") this.edit();
    });
    // Where the path is too long, its end matters most.
    new ResizeObserver(() => this.showEnd()).observe(root);
  }

  private draw(): void {
    const { workspace, address, i18n } = this.services;
    const location = workspace.pane.dir.getDir();
    if (!location) return;
    const lineage = lineageOf(location);
    const shown = lineage.slice(Math.max(0, lineage.indexOf(address.home)));
    setAttributes(this.root, { "data-path": location });
    fill(this.crumbs, ...shown.flatMap((step, i) => [i > 0 && icon(ChevronRight), this.crumb(step, shown[i + 1])]));
    document.title = `${this.describe(location).label} – ${i18n.translate("app.name")}`;
    requestAnimationFrame(() => this.showEnd());
  }

  private showEnd(): void {
    const { crumbs } = this;
    crumbs.classList.toggle("overflowing", crumbs.scrollWidth > crumbs.clientWidth);
    crumbs.scrollLeft = isRightToLeft() ? -crumbs.scrollWidth : crumbs.scrollWidth;
  }

  private describe(location: string): { label: string; shape?: IconNode } {
    const { address, i18n } = this.services;
    if (location === TRASH) return { label: i18n.translate("command.showTrash"), shape: Trash2 };
    if (location === "/") return { label: i18n.translate("command.computer"), shape: HardDrive };
    if (location === address.home) return { label: i18n.translate("command.home"), shape: House };
    return { label: displayName(nameOf(location)), shape: parentOf(location) === undefined ? HardDrive : undefined };
  }

  private crumb(location: string, child: string | undefined): HTMLElement {
    const { workspace } = this.services;
    const { label, shape } = this.describe(location);
    const go = (): void => {
      if (child === undefined) return this.edit();
      workspace.focus("list");
      void workspace.pane.dir.setDir(location, [nameOf(child)]);
    };
    const attributes = {
      class: "crumb",
      title: location === TRASH ? undefined : displayName(location),
      "aria-current": child === undefined ? "location" : undefined,
    };
    const crumb = button(attributes, go, shape && icon(shape), element("bdi", {}, label));
    markLocation(crumb, location);
    return crumb;
  }

  private edit(): void {
    this.field ??= new PathField(this.root, this.services, () => {
      this.field = undefined;
      this.crumbs.hidden = false;
      this.showEnd();
    });
    this.crumbs.hidden = true;
    this.field.focus();
  }
}
