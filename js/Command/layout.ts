import type { Command } from "./Command.ts";

export const layoutCommands: Command[] = [];
