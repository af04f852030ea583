import type { CommandTable } from "../../Command/CommandTable.ts";

export class ArchiveBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
