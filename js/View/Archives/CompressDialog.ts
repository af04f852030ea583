import type { CommandTable } from "../../Command/CommandTable.ts";

export function open(commands: CommandTable): void {
  void commands;
}
