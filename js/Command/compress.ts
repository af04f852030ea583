import type { Command } from "./Command.ts";
import { folderAtHand, hasSelection } from "./conditions.ts";

export const compressCommands: Command[] = [
  {
    id: "compress",
    label: "command.compress",
    section: "file",
    scope: "list",
    menu: { group: "edit", when: (context) => context.dir.can("localFolder") && hasSelection(context) },
    needs: "rename",
    enabled: (context) => hasSelection(context) && folderAtHand(context) !== undefined,
    run({ screens, jobs }) {
      screens.open("compress");
      jobs.warmUp();
    },
  },
];
