import { DefaultService } from "../Service/Desktop/DefaultService.ts";
import type { Command } from "./Command.ts";

export const desktopCommands: Command[] = [
  {
    id: "defaultForFolders",
    label: "command.defaultForFolders",
    section: "tools",
    enabled: ({ use }) => use(DefaultService).isPossible,
    checked: ({ use }) => use(DefaultService).isDefault,
    run: ({ use }) => use(DefaultService).set(!use(DefaultService).isDefault),
  },
];
