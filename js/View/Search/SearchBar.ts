import type { CommandTable } from "../../Command/CommandTable.ts";

export class SearchBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    void [root, commands];
  }
}
