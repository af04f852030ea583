import type { Command } from "./Command.ts";

export const applicationCommands: Command[] = [];
