import type { Command } from "./Command.ts";

export const programCommands: Command[] = [];
