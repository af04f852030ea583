import { ArrowLeft, ArrowRight, ArrowUp, Columns2, Eye, FolderPlus, History, ListFilter, Menu, Search } from "lucide";
import type { CommandTable } from "../Command/CommandTable.ts";
import { commandButton } from "./Parts/commandButton.ts";
import { bound, setAttributes } from "./Parts/dom.ts";

const NAVIGATION = { back: ArrowLeft, forward: ArrowRight, up: ArrowUp };
const TOOLS = {
  newFolder: FolderPlus,
  search: Search,
  filter: ListFilter,
  split: Columns2,
  preview: Eye,
  history: History,
};

/** The title bar's buttons on either side of the path. In a narrow window titlebar.css leaves some to the menu. */
export class Toolbar {
  constructor(titleBar: HTMLElement, commands: CommandTable) {
    for (const [id, icon] of Object.entries(NAVIGATION)) {
      const element = commandButton(commands, id, { icon });
      element.dataset.bind = id;
      bound("navigation", titleBar).append(element);
    }
    const tools = Object.entries(TOOLS).map(([id, icon]) => commandButton(commands, id, { icon }));
    const menu = commandButton(commands, "appMenu", { icon: Menu });
    setAttributes(menu, { "data-bind": "appMenu", "aria-haspopup": "menu" });
    bound("tools", titleBar).append(...tools, menu);
  }
}
