import { X } from "lucide";
import { displayName } from "../../Model/DisplayName.ts";
import { parentOf } from "../../Model/Location.ts";
import type { Services } from "../../Service/Services.ts";
import type { Pane } from "../../Service/WorkspaceService.ts";
import { closest, element, fill, isRightToLeft, needsRedraw, setAttributes } from "../Parts/dom.ts";
import { icon, iconButton, kindIcon } from "../Parts/icons.ts";
import { paneAround } from "../Parts/targets.ts";
import { describeLocation } from "../Locations/describeLocation.ts";

/** The first pane's share of the width, in percent. */
const SHARE = { least: 25, even: 50, most: 75, step: 5 };

/** What two panes have that one does not: a title each, and a divider to drag. */
export class Split {
  private readonly divider = element("div", {
    class: "pane-divider",
    role: "separator",
    tabindex: 0,
    "aria-orientation": "vertical",
    "aria-valuemin": SHARE.least,
    "aria-valuemax": SHARE.most,
  });
  private share = SHARE.even;

  constructor(
    private readonly root: HTMLElement,
    private readonly services: Services,
  ) {
    const { divider } = this;
    services.workspace.subscribe(({ type }) => type === "tabs" && this.draw());
    services.i18n.subscribe(() => this.draw());
    // Pressing on a title or the divider leaves the focus in the list.
    root.addEventListener("mousedown", (event) => {
      if (closest(event, ".pane-title, .pane-divider")) event.preventDefault();
    });
    divider.addEventListener("pointerdown", ({ pointerId }) => divider.setPointerCapture(pointerId));
    divider.addEventListener("pointermove", (event) => divider.hasPointerCapture(event.pointerId) && this.drag(event));
    divider.addEventListener("dblclick", () => this.resize(SHARE.even));
    divider.addEventListener("keydown", (event) => this.onKey(event));
    this.resize(SHARE.even);
    this.draw();
  }

  private draw(): void {
    const frames = this.root.querySelectorAll(".pane-frame");
    const isSplit = frames.length > 1;
    if (!isSplit) this.divider.remove();
    else if (frames[0]?.nextSibling !== this.divider) frames[0]?.after(this.divider);
    setAttributes(this.divider, { "aria-label": this.services.i18n.translate("tabs.divider") });
    for (const frame of frames) {
      const pane = isSplit ? paneAround(frame) : undefined;
      const location = pane?.dir.getDir() ?? "";
      const label = pane && describeLocation(location, this.services).label;
      setAttributes(frame, { role: pane && "group", "aria-label": label });
      if (pane && frame.firstElementChild) this.drawTitle(frame.firstElementChild, pane, location);
    }
  }

  private drawTitle(title: Element, pane: Pane, location: string): void {
    const { i18n, workspace } = this.services;
    if (!needsRedraw(title, i18n.locale, location)) return;
    const { label, shape, tooltip } = describeLocation(location, this.services);
    setAttributes(title, { title: tooltip });
    fill(
      title,
      shape ? icon(shape) : kindIcon("folder"),
      element("bdi", { class: "pane-name" }, label),
      element("span", { class: "pane-parent" }, element("bdi", { dir: "ltr" }, displayName(parentOf(location) ?? ""))),
      iconButton(X, i18n.translate("tabs.closePane"), () => workspace.closePane(pane), { tabindex: -1 }),
    );
  }

  private drag({ clientX }: PointerEvent): void {
    const { left, right, width } = this.root.getBoundingClientRect();
    this.resize((100 * (isRightToLeft() ? right - clientX : clientX - left)) / width);
  }

  private onKey(event: KeyboardEvent): void {
    const step = isRightToLeft() ? -SHARE.step : SHARE.step;
    const shares: Record<string, number> = {
      ArrowLeft: this.share - step,
      ArrowRight: this.share + step,
      Home: SHARE.least,
      End: SHARE.most,
      Enter: SHARE.even,
    };
    const share = shares[event.key];
    if (share === undefined || event.altKey) return;
    event.preventDefault();
    this.resize(share);
  }

  private resize(share: number): void {
    this.share = Math.max(SHARE.least, Math.min(SHARE.most, share));
    this.root.style.setProperty("--first-pane", `${this.share}%`);
    setAttributes(this.divider, { "aria-valuenow": Math.round(this.share) });
  }
}
