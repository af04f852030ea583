import type { Command } from "./Command.ts";

export const previewCommands: Command[] = [];
