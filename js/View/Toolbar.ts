import { ArrowLeft, ArrowRight, ArrowUp, FolderPlus, History, ListFilter } from "lucide";
import type { CommandTable } from "../Command/CommandTable.ts";
import { CommandButton } from "./Parts/CommandButton.ts";
import { bound } from "./Parts/dom.ts";

/** The title bar's buttons on either side of the path. */
export class Toolbar {
  constructor(titleBar: HTMLElement, commands: CommandTable) {
    for (const [id, icon] of Object.entries({ back: ArrowLeft, forward: ArrowRight, up: ArrowUp })) {
      const { element } = new CommandButton(commands, id, { icon });
      element.dataset.bind = id;
      bound("navigation", titleBar).append(element);
    }
    for (const [id, icon] of Object.entries({ newFolder: FolderPlus, filter: ListFilter, history: History })) {
      bound("tools", titleBar).append(new CommandButton(commands, id, { icon }).element);
    }
  }
}
