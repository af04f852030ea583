import type { CommandTable } from "../Command/CommandTable.ts";

export class Appearance {
  constructor(commands: CommandTable) {
    void commands;
  }
}
