import type { Command } from "./Command.ts";
import { isAmongFiles } from "./conditions.ts";

export const propertiesCommands: Command[] = [
  {
    id: "properties",
    label: "command.properties",
    section: "file",
    keys: ["Alt+Enter"],
    menu: { group: "inspect" },
    enabled: (context) => context.dir.opening === undefined && (context.selection.count > 0 || isAmongFiles(context)),
    run: ({ screens }) => screens.open("properties"),
  },
];
