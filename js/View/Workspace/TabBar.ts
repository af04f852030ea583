import type { CommandTable } from "../../Command/CommandTable.ts";

export class TabBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
