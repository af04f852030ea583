import type { CommandTable } from "../../Command/CommandTable.ts";

/** A single tab needs no bar, so its code is loaded when there is a second. */
export class TabBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    const { workspace } = commands.context;
    let isLoaded = false;
    const loadIfNeeded = (): void => {
      if (isLoaded || workspace.tabs.length === 1) return;
      isLoaded = true;
      unsubscribe();
      void import("./TabStrip.ts").then(({ TabStrip }) => new TabStrip(root, commands));
    };
    // Deferred, because there are briefly two tabs while a restored tab replaces the first.
    const unsubscribe = workspace.subscribe(() => queueMicrotask(loadIfNeeded));
  }
}
