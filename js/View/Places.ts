import { parse } from "node:path";
import { HardDrive, House, Trash2 } from "lucide";
import type { CommandTable } from "../Command/CommandTable.ts";
import { TRASH } from "../Model/Location.ts";
import { CommandButton } from "./Parts/CommandButton.ts";
import { setAttributes } from "./Parts/dom.ts";

/** The locations that are always one click away. */
export class Places {
  constructor(root: HTMLElement, commands: CommandTable) {
    const { address, workspace, platform } = commands.context;
    const places = [
      { id: "home", icon: House, location: address.home },
      { id: "computer", icon: HardDrive, location: parse(address.home).root },
      // Elsewhere the trash belongs to the system, which does not let other programs list it.
      ...(platform.os === "linux" ? [{ id: "showTrash", icon: Trash2, location: TRASH }] : []),
    ];
    for (const { id, icon, location } of places) {
      const { element } = new CommandButton(commands, id, { icon, hasLabel: true, className: "place" });
      root.append(element);
      workspace.subscribe(() => {
        setAttributes(element, { "aria-current": workspace.pane.dir.getDir() === location ? "location" : undefined });
      });
    }
  }
}
