import { type Command, MENU_GROUPS } from "../Command/Command.ts";
import type { CommandTable } from "../Command/CommandTable.ts";
import type { MenuGroup, MenuItem } from "../Platform/NativeMenu.ts";
import { closest } from "./Parts/dom.ts";
import { partsOf } from "./Parts/shortcuts.ts";

const MODIFIER_NAMES: Readonly<Record<string, string>> = { Control: "ctrl", Meta: "cmd", Shift: "shift", Alt: "alt" };

/** The native menu of the file list, made from the command table each time it opens. */
export class ContextMenu {
  constructor(
    root: HTMLElement,
    private readonly commands: CommandTable,
  ) {
    root.addEventListener("contextmenu", (event) => this.open(event));
    // The runtime's own menu is for text fields; elsewhere it would offer to reload and inspect the page.
    document.addEventListener("contextmenu", (event) => !closest(event, "input") && event.preventDefault());
  }

  private open(event: MouseEvent): void {
    const list = closest(event, "[role=grid]");
    if (!list || closest(event, "input")) return;
    event.preventDefault();
    const { platform } = this.commands.context;
    const groups = MENU_GROUPS.map((group) => this.groupOf(group)).filter((group) => group.length > 0);
    if (platform.launch.debug) console.log(`menu ${JSON.stringify(outlineOf(groups))}`);
    // The Menu key has no place of its own.
    const anchor = event.button === 2 ? undefined : (list.querySelector(".cursor .name") ?? list.firstElementChild);
    const box = anchor?.getBoundingClientRect();
    platform.menu.popup(groups, box ? box.left + 16 : event.clientX, box ? box.bottom : event.clientY);
  }

  private groupOf(group: (typeof MENU_GROUPS)[number]): MenuGroup {
    const { context } = this.commands;
    const items: MenuItem[] = [];
    for (const command of this.commands.all) {
      if (command.menu?.group !== group || command.menu.when?.(context) === false) continue;
      const item = this.itemOf(command);
      const label = command.menu.submenu && context.i18n.translate(command.menu.submenu);
      const parent = items.find((other) => other.submenu && other.label === label);
      if (parent) {
        parent.submenu?.[0]?.push(item);
        parent.enabled ||= item.enabled;
      } else {
        items.push(label ? { label, enabled: item.enabled, submenu: [[item]] } : item);
      }
    }
    return items;
  }

  private itemOf(command: Command): MenuItem {
    const { context } = this.commands;
    const binding = command.keys?.[0];
    const isFirstWithKey = this.commands.all.find(({ keys }) => keys?.[0] === binding) === command;
    return {
      label: context.i18n.translate(command.menu?.label ?? command.label),
      enabled: this.commands.isEnabled(command),
      checked: command.checked?.(context),
      shortcut: binding && isFirstWithKey ? shortcutOf(binding) : undefined,
      click: () => this.commands.run(command),
    };
  }
}

/** The menu takes a bare Enter or Delete for itself while it is open, so only keys with a modifier are shown. */
function shortcutOf(binding: string): MenuItem["shortcut"] {
  const parts = partsOf(binding);
  const key = parts.pop() ?? "";
  return parts.length ? { key, modifiers: parts.map((part) => MODIFIER_NAMES[part]).join("+") } : undefined;
}

function outlineOf(groups: MenuGroup[]): unknown[] {
  return groups
    .flat()
    .map(({ label, enabled, submenu }) => ({ label, enabled, submenu: submenu && outlineOf(submenu) }));
}
