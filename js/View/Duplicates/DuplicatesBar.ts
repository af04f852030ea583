import type { CommandTable } from "../../Command/CommandTable.ts";
import { showsDuplicates } from "../../Command/duplicates.ts";
import type { DuplicatesDetail } from "../../Engine/Features/Duplicates/protocol.ts";
import { commandButton } from "../Parts/commandButton.ts";
import { element, setAttributes, setText } from "../Parts/dom.ts";

/** How far the search for duplicates has got, what they waste, and the rules for which copies to keep. */
export class DuplicatesBar {
  private readonly summary = element("p");
  private readonly progress = element("progress");

  constructor(
    private readonly root: HTMLElement,
    private readonly commands: CommandTable,
  ) {
    const buttonFor = (id: string, className = "button"): HTMLElement =>
      commandButton(commands, id, { hasLabel: true, className });
    const rules = ["keepNewest", "keepOldest", "keepInFolder"].map((id) => buttonFor(id));
    root.classList.add("duplicates-bar");
    root.append(this.progress, this.summary, element("div", {}, ...rules, buttonFor("trashCopies", "button primary")));
    for (const service of [commands.context.workspace, commands.context.i18n]) service.subscribe(() => this.draw());
    this.draw();
  }

  private draw(): void {
    const { context } = this.commands;
    this.root.hidden = !showsDuplicates(context);
    if (this.root.hidden) return;
    const { dir, i18n } = context;
    const detail = dir.report?.detail as DuplicatesDetail | undefined;
    this.progress.hidden = !dir.isFinding || !detail?.bytesTotal;
    setAttributes(this.progress, {
      "aria-label": i18n.translate("duplicates.progress"),
      max: detail?.bytesTotal,
      value: detail?.bytesDone,
    });
    setText(this.summary, detail ? this.describe(detail) : "");
    this.summary.title = this.summary.textContent;
  }

  private describe({ stage, files, groups, wastedBytes }: DuplicatesDetail): string {
    const { dir, i18n } = this.commands.context;
    if (stage === "listing") return dir.isFinding ? i18n.translate("duplicates.listing", { count: files }) : "";
    if (groups === 0 && dir.isFinding) return i18n.translate("duplicates.progress");
    return i18n.translate("duplicates.summary", { count: groups, size: i18n.formatSize(wastedBytes) });
  }
}
