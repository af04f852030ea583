import type { Command } from "./Command.ts";

export const tabCommands: Command[] = [];
