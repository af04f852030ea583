import { Plus, X } from "lucide";
import type { CommandTable } from "../../Command/CommandTable.ts";
import type { Services } from "../../Service/Services.ts";
import type { Tab } from "../../Service/Workspace/Tab.ts";
import { commandButton } from "../Parts/commandButton.ts";
import { bound, element, fill, needsRedraw, setAttributes, setText, uniqueId } from "../Parts/dom.ts";
import { icon, kindIcon } from "../Parts/icons.ts";
import { markLocation, markPane } from "../Parts/targets.ts";
import { describeLocation } from "../Locations/describeLocation.ts";
import { TabInput } from "./TabInput.ts";

/** The row of tabs, which is there while there is more than one. */
export class TabStrip {
  private readonly services: Services;
  private readonly list = element("div", { class: "tab-list", role: "tablist" });
  private readonly announcer = element("div", { class: "spoken", "aria-live": "polite" });
  private readonly panel = bound("panes");
  private readonly handles = new Map<Tab, HTMLElement>();
  private shown?: { tab: Tab; position: number };

  constructor(
    private readonly root: HTMLElement,
    commands: CommandTable,
  ) {
    this.services = commands.context;
    this.panel.id ||= uniqueId();
    root.classList.add("tab-bar");
    root.append(this.list, commandButton(commands, "newTab", { icon: Plus }));
    root.after(this.announcer);
    new TabInput(root, this.list, commands);
    this.services.workspace.subscribe(({ type }) => type === "tabs" && this.draw());
    this.services.i18n.subscribe(() => this.draw());
    new ResizeObserver(() => this.revealActive()).observe(this.list);
    this.draw();
  }

  private draw(): void {
    const { workspace, i18n } = this.services;
    const { tabs } = workspace;
    const hadFocus = this.list.contains(document.activeElement);
    const added = tabs.findLast((tab) => !this.handles.has(tab));
    for (const [tab, handle] of this.handles) {
      if (tabs.includes(tab)) continue;
      handle.remove();
      this.handles.delete(tab);
    }
    for (const [index, tab] of tabs.entries()) {
      const drawn = this.drawTab(tab);
      const occupant = this.list.children.item(index);
      if (occupant !== drawn) this.list.insertBefore(drawn, occupant);
    }
    const active = tabs.length > 1 ? this.handles.get(workspace.tab) : undefined;
    this.root.hidden = !active;
    setAttributes(this.list, { "aria-label": i18n.translate("tabs.label") });
    setAttributes(this.panel, { role: active && "tabpanel", "aria-labelledby": active?.id });
    if (hadFocus && active) active.focus();
    else if (hadFocus) workspace.focus("list");
    this.announce(added);
  }

  private drawTab(tab: Tab): HTMLElement {
    const { workspace, i18n } = this.services;
    const handle =
      this.handles.get(tab) ??
      element("div", { class: "tab", role: "tab", id: uniqueId(), "aria-controls": this.panel.id });
    this.handles.set(tab, handle);
    const isActive = tab === workspace.tab;
    setAttributes(handle, { "aria-selected": isActive, tabindex: isActive ? 0 : -1 });
    markPane(handle, tab.pane);
    markLocation(handle, tab.pane.dir.getDir() || undefined);

    const locations = tab.panes.map(({ dir }) => dir.getDir() || (dir.opening ?? ""));
    const { activePane } = tab.state;
    if (!needsRedraw(handle, locations, activePane, i18n.locale)) return handle;
    const looks = locations.map((location) => describeLocation(location, this.services));
    const shape = looks[activePane]?.shape;
    setAttributes(handle, { title: looks.map(({ tooltip, label }) => tooltip ?? label).join("\n") });
    // A tab may hold no other control, so the cross is for the mouse only.
    const cross = { class: "tab-close", "aria-hidden": true, title: i18n.translate("command.closeTab") };
    fill(
      handle,
      shape ? icon(shape) : kindIcon("folder"),
      ...looks.map(({ label }) => element("bdi", {}, label)),
      element("span", cross, icon(X)),
    );
    return handle;
  }

  private announce(added: Tab | undefined): void {
    const { workspace, i18n } = this.services;
    const { tab, tabs } = workspace;
    const nameOf = ({ pane }: Tab): string => describeLocation(pane.dir.getDir(), this.services).label;
    const position = tabs.indexOf(tab) + 1;
    if (tab !== this.shown?.tab || position !== this.shown.position) {
      setText(this.announcer, i18n.translate("tabs.position", { name: nameOf(tab), position, count: tabs.length }));
      this.revealActive();
    } else if (added) {
      setText(this.announcer, i18n.translate("tabs.opened", { name: nameOf(added) }));
      this.handles.get(added)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    this.shown = { tab, position };
  }

  private revealActive(): void {
    this.handles.get(this.services.workspace.tab)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}
