import type { Command } from "./Command.ts";
import { folderAtHand } from "./conditions.ts";

export const searchCommands: Command[] = [
  {
    id: "search",
    label: "command.search",
    section: "tools",
    keys: ["$mod+F"],
    scope: "everywhere",
    enabled: (context) => folderAtHand(context) !== undefined,
    run: ({ workspace }) => workspace.focus("search"),
  },
];
