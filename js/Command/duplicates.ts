import type { Command } from "./Command.ts";

export const duplicateCommands: Command[] = [];
