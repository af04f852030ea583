import type { CommandTable } from "../../Command/CommandTable.ts";

export class ViewControls {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
