import { LayoutGrid, List } from "lucide";
import type { CommandTable } from "../../Command/CommandTable.ts";
import { clampGridSize, GRID_SIZE } from "../../Model/Listing/tiles.ts";
import { FolderSizeSwitch } from "../../Service/Usage/FolderSizeSwitch.ts";
import { commandButton } from "../Parts/commandButton.ts";
import { element, labelAttributes, setAttributes } from "../Parts/dom.ts";
import { returnFocus } from "../Parts/returnFocus.ts";

/**
 * The switch between list and grid, and the slider for the size of the grid's pictures. It also loads the
 * bar that goes with folder sizes.
 */
export class ViewControls {
  private readonly slider = element("input", {
    type: "range",
    min: GRID_SIZE.least,
    max: GRID_SIZE.most,
    step: GRID_SIZE.step,
  });

  constructor(
    root: HTMLElement,
    private readonly commands: CommandTable,
  ) {
    const { i18n, settings, workspace } = commands.context;
    root.classList.add("view-controls");
    root.append(
      this.slider,
      commandButton(commands, "listLayout", { icon: List }),
      commandButton(commands, "gridLayout", { icon: LayoutGrid }),
    );
    this.slider.addEventListener("input", () => settings.change({ gridSize: this.slider.valueAsNumber }));
    // After a drag, return the focus to the file list.
    this.slider.addEventListener("pointerup", () => workspace.focus("list"));
    for (const service of [i18n, settings]) service.subscribe(() => this.draw());
    workspace.subscribe(({ type }) => type === "dir" && this.draw());
    const unsubscribe = commands.context.use(FolderSizeSwitch).subscribe(() => {
      unsubscribe();
      void import("../Usage/UsageBar.ts").then(({ UsageBar }) => new UsageBar(commands));
    });
    this.draw();
  }

  private draw(): void {
    const { dir, i18n, settings, workspace } = this.commands.context;
    const label = i18n.translate("label.iconSize");
    const isGrid = dir.options.layout === "grid";
    if (!isGrid) returnFocus(this.slider, workspace);
    setAttributes(this.slider, { ...labelAttributes(label), hidden: isGrid ? undefined : "" });
    this.slider.valueAsNumber = clampGridSize(settings.values.gridSize);
  }
}
