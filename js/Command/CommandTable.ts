import { diagnostics } from "../Service/Service.ts";
import type { Services } from "../Service/Services.ts";
import { clipboardCommands } from "./clipboard.ts";
import type { Command, Context } from "./Command.ts";
import { editCommands } from "./edit.ts";
import { historyCommands } from "./history.ts";
import { navigationCommands } from "./navigate.ts";
import { openCommands } from "./open.ts";
import { tabCommands } from "./tabs.ts";
import { layoutCommands } from "./layout.ts";
import { previewCommands } from "./preview.ts";
import { placeCommands } from "./places.ts";
import { programCommands } from "./programs.ts";
import { applicationCommands } from "./application.ts";
import { propertiesCommands } from "./properties.ts";
import { trashCommands } from "./trash.ts";
import { viewCommands } from "./view.ts";

/** Everything a user can do. Menus list commands in this order, and a key goes to the first enabled one that has it. */
export const COMMANDS: readonly Command[] = [
  ...navigationCommands,
  ...openCommands,
  ...clipboardCommands,
  ...editCommands,
  ...trashCommands,
  ...viewCommands,
  ...historyCommands,
  ...tabCommands,
  ...layoutCommands,
  ...previewCommands,
  ...propertiesCommands,
  ...placeCommands,
  ...programCommands,
  ...applicationCommands,
];

export class CommandTable {
  readonly all = COMMANDS;

  constructor(private readonly services: Services) {}

  get context(): Context {
    return { ...this.services, ...this.services.workspace.pane };
  }

  get(id: string): Command {
    const command = this.all.find((candidate) => candidate.id === id);
    if (!command) throw new RangeError(`No command ${id}`);
    return command;
  }

  isEnabled(command: Command): boolean {
    return command.enabled?.(this.context) ?? true;
  }

  /** Runs a command if it is enabled, and says whether it was. */
  run(command: Command): boolean {
    if (!this.isEnabled(command)) return false;
    Promise.resolve(command.run(this.context)).catch((error: unknown) => diagnostics.report(error));
    return true;
  }
}
