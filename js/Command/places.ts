import type { Command } from "./Command.ts";

export const placeCommands: Command[] = [];
