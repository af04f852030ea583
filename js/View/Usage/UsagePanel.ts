import type { CommandTable } from "../../Command/CommandTable.ts";

export class UsagePanel {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
