import type { CommandTable } from "../../Command/CommandTable.ts";

export class FindingBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
