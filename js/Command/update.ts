import type { Command } from "./Command.ts";

export const updateCommands: Command[] = [
  {
    id: "checkForUpdates",
    label: "command.checkForUpdates",
    section: "app",
    run: ({ screens }) => screens.open("update"),
  },
];
