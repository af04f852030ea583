import type { Command } from "./Command.ts";

export const propertiesCommands: Command[] = [];
