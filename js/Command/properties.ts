import type { Command } from "./Command.ts";

export const propertiesCommands: Command[] = [
  {
    id: "properties",
    label: "command.properties",
    section: "file",
    keys: ["Alt+Enter"],
    menu: { group: "inspect" },
    enabled: ({ dir, selection }) => dir.opening === undefined && (selection.count > 0 || dir.can("localFolder")),
    run: ({ screens }) => screens.open("properties"),
  },
];
