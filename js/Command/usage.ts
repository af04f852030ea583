import type { Command } from "./Command.ts";

export const usageCommands: Command[] = [];
