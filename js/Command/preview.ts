import type { Command } from "./Command.ts";

export const previewCommands: Command[] = [
  {
    id: "preview",
    label: "command.preview",
    section: "view",
    keys: ["Space"],
    // Elsewhere Space presses a button.
    scope: "list",
    checked: ({ workspace }) => workspace.panel === "preview",
    run: ({ workspace }) => workspace.togglePanel("preview"),
  },
];
