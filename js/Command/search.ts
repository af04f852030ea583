import type { Command } from "./Command.ts";

export const searchCommands: Command[] = [
  {
    id: "search",
    label: "command.search",
    section: "tools",
    keys: ["$mod+F"],
    scope: "everywhere",
    needs: "search",
    run: ({ workspace }) => workspace.focus("search"),
  },
];
