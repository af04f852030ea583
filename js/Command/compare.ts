import type { Command } from "./Command.ts";

export const compareCommands: Command[] = [];
