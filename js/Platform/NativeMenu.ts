export interface MenuItem {
  label: string;
  enabled: boolean;
  checked?: boolean;
  /** The shortcut to show, such as `{ key: "c", modifiers: "ctrl" }`. */
  shortcut?: { key: string; modifiers: string };
  submenu?: MenuGroup[];
  click?: () => void;
}

/** Items that stand together, between separators. */
export type MenuGroup = MenuItem[];

export interface NativeMenu {
  popup(groups: MenuGroup[], x: number, y: number): void;
}

export function nwMenu(): NativeMenu {
  // The runtime crashes if an open menu is collected.
  let alive: (nw.Menu | nw.MenuItem)[] = [];

  function build(groups: MenuGroup[]): nw.Menu {
    const menu = new nw.Menu();
    const items = groups.flatMap((group, index) => [
      ...(index ? [new nw.MenuItem({ type: "separator" })] : []),
      ...group.map(buildItem),
    ]);
    for (const item of items) menu.append(item);
    alive.push(menu, ...items);
    return menu;
  }

  function buildItem({ label, enabled, checked, shortcut, submenu, click }: MenuItem): nw.MenuItem {
    return new nw.MenuItem({
      // A single ampersand would mark the next letter as a mnemonic.
      label: label.replaceAll("&", "&&"),
      enabled,
      ...shortcut,
      ...(checked === undefined ? {} : { type: "checkbox", checked }),
      ...(submenu ? { submenu: build(submenu) } : { click }),
    });
  }

  return {
    popup(groups, x, y) {
      alive = [];
      build(groups).popup(Math.round(x), Math.round(y));
    },
  };
}
