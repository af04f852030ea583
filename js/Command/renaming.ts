import type { Command } from "./Command.ts";

export const renamingCommands: Command[] = [];
