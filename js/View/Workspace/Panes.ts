import type { CommandTable } from "../../Command/CommandTable.ts";
import { FileList } from "../FileList/FileList.ts";
import { element } from "../Parts/dom.ts";
import { markPane } from "../Parts/targets.ts";

/** Gives each pane on show its list. */
export class Panes {
  constructor(root: HTMLElement, commands: CommandTable) {
    const { workspace } = commands.context;
    const grid = element("div", {
      class: "file-list",
      "data-bind": "fileList",
      role: "grid",
      tabindex: 0,
      "aria-multiselectable": true,
    });
    const frame = element("div", { class: "pane" }, grid);
    markPane(frame, workspace.pane);
    root.append(frame);
    new FileList(grid, workspace.pane, commands);
    workspace.focus("list");
  }
}
