import type { Command } from "./Command.ts";

export const residentCommands: Command[] = [
  { id: "showWindow", label: "command.showWindow", run: ({ window }) => window.raise() },
  {
    id: "showTray",
    label: "command.showTray",
    section: "app",
    checked: ({ settings }) => settings.values.showTray,
    run: ({ settings }) => settings.change({ showTray: !settings.values.showTray }),
  },
  {
    id: "stayResident",
    label: "command.stayResident",
    section: "app",
    checked: ({ settings }) => settings.values.stayResident,
    run: ({ settings }) => settings.change({ stayResident: !settings.values.stayResident }),
  },
];
