import type { Command } from "./Command.ts";

export const searchCommands: Command[] = [];
