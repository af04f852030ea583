import type { Command } from "./Command.ts";
import { canChangeSelection, folderAtHand, hasSelection, isAmongFiles } from "./conditions.ts";

export const compressCommands: Command[] = [
  {
    id: "compress",
    label: "command.compress",
    section: "file",
    scope: "list",
    menu: { group: "edit", when: (context) => isAmongFiles(context) && hasSelection(context) },
    enabled: (context) => canChangeSelection(context) && folderAtHand(context) !== undefined,
    run({ screens, jobs }) {
      screens.open("compress");
      jobs.warmUp();
    },
  },
];
