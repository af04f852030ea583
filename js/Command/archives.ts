import type { Command } from "./Command.ts";

export const archiveCommands: Command[] = [];
