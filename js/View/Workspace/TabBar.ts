import type { CommandTable } from "../../Command/CommandTable.ts";

/** A single tab needs no bar, so its code is loaded when there is a second. */
export class TabBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    const { workspace } = commands.context;
    const unsubscribe = workspace.subscribe(() => {
      if (workspace.tabs.length === 1) return;
      unsubscribe();
      void import("./TabStrip.ts").then(({ TabStrip }) => new TabStrip(root, commands));
    });
  }
}
