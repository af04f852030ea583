import type { CommandTable } from "../../Command/CommandTable.ts";

export class DragAndDrop {
  constructor(commands: CommandTable) {
    void commands;
  }
}
