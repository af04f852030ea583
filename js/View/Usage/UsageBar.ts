import { X } from "lucide";
import type { CommandTable } from "../../Command/CommandTable.ts";
import { FolderSizeSwitch } from "../../Service/Usage/FolderSizeSwitch.ts";
import { UsageService } from "../../Service/Usage/UsageService.ts";
import { bound, button, element, labelAttributes, setAttributes } from "../Parts/dom.ts";
import { icon } from "../Parts/icons.ts";
import { returnFocus } from "../Parts/returnFocus.ts";
import { UsageStatus } from "./UsageStatus.ts";

/** Shows the progress of measuring folder sizes above the list, unless the usage panel already shows it. */
export class UsageBar {
  constructor(commands: CommandTable) {
    const { context } = commands;
    const { workspace, i18n } = context;
    const [service, sizes] = [context.use(UsageService), context.use(FolderSizeSwitch)];
    const status = new UsageStatus(commands);
    const closer = button({ class: "icon-button" }, () => sizes.toggle(), icon(X));
    const root = element("div", { class: "bar usage-bar", "data-bind": "usageBar" }, status.element, closer);
    bound("panes").before(root);

    const draw = (): void => {
      const usage = sizes.isOn && workspace.panel !== "usage" ? service.usage : undefined;
      if (!usage) returnFocus(root, workspace);
      root.hidden = !usage;
      setAttributes(closer, labelAttributes(i18n.translate("usage.hideSizes")));
      if (usage) status.show(usage);
    };
    for (const source of [service, sizes, i18n]) source.subscribe(draw);
    workspace.subscribe(({ type }) => type === "panel" && draw());
    draw();
  }
}
