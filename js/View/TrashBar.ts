import type { CommandTable } from "../Command/CommandTable.ts";
import { CommandButton } from "./Parts/CommandButton.ts";

/** What can be done in the trash, shown above its list. */
export class TrashBar {
  constructor(root: HTMLElement, commands: CommandTable) {
    for (const id of ["restore", "emptyTrash"]) {
      root.append(new CommandButton(commands, id, { hasLabel: true, className: "button" }).element);
    }
    commands.context.workspace.subscribe(() => (root.hidden = !commands.context.dir.can("restore")));
  }
}
