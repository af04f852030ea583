import type { CommandTable } from "../../Command/CommandTable.ts";

export class PreviewPanel {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
