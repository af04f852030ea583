import type { CommandTable } from "../../Command/CommandTable.ts";

export class CompareBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
