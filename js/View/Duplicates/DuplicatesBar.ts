import type { CommandTable } from "../../Command/CommandTable.ts";

export class DuplicatesBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
