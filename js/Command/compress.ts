import type { Command } from "./Command.ts";

export const compressCommands: Command[] = [];
