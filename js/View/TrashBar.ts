import type { CommandTable } from "../Command/CommandTable.ts";
import { commandButton } from "./Parts/commandButton.ts";

/** What can be done in the trash, shown above its list. */
export class TrashBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    for (const id of ["restore", "emptyTrash"]) {
      root.append(commandButton(commands, id, { hasLabel: true, className: "button" }));
    }
    commands.context.workspace.subscribe(() => (root.hidden = !commands.context.dir.can("restore")));
  }
}
