import { RotateCw } from "lucide";
import type { CommandTable } from "../../Command/CommandTable.ts";
import type { Usage } from "../../Engine/Features/Usage/protocol.ts";
import { displayName } from "../../Model/DisplayName.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { UsageService } from "../../Service/Usage/UsageService.ts";
import { button, element, fill, labelAttributes, needsRedraw, setAttributes, setText } from "../Parts/dom.ts";
import { icon } from "../Parts/icons.ts";

/** The total so far, a button that stops the measuring or starts it again, and what could not be read. */
export class UsageStatus {
  readonly element = element("div", { class: "usage-status" });
  private readonly i18n: I18nService;
  private readonly spinner = element("span", { class: "spinner" });
  private readonly total = element("p", { "aria-live": "polite" });
  private readonly action: HTMLButtonElement;
  private readonly summary = element("summary", { class: "problem" });
  private readonly causes = element("ul", { tabindex: 0 });
  private readonly unread = element("details", {}, this.summary, this.causes);

  constructor(commands: CommandTable) {
    const service = commands.context.use(UsageService);
    this.i18n = commands.context.i18n;
    this.action = button({}, () => (service.usage?.state === "running" ? service.stop() : service.measureAgain()));
    fill(this.element, element("div", {}, this.spinner, this.total, this.action), this.unread);
  }

  show(usage: Usage): void {
    const { i18n, action } = this;
    const { state, bytes, items, isPartial } = usage;
    const isRunning = state === "running";
    const key = state === "done" && isPartial ? "partial" : state;
    // aria-busy keeps screen readers from announcing the figures until they are final.
    setAttributes(this.total, { "aria-busy": isRunning });
    setText(this.total, i18n.translate(`usage.${key}`, { size: i18n.formatSize(bytes), count: items }));
    setAttributes(this.element, { "data-state": state, "data-bytes": bytes });
    this.spinner.hidden = !isRunning;
    const label = i18n.translate(isRunning ? "command.stopMeasuring" : "usage.again");
    if (action.title !== label) fill(action, isRunning ? i18n.translate("command.stop") : icon(RotateCw));
    setAttributes(action, { class: isRunning ? "text-button" : "icon-button", ...labelAttributes(label) });
    this.showUnread(usage);
  }

  private showUnread({ unread, unreadCount: count }: Usage): void {
    const { i18n } = this;
    if (!needsRedraw(this.unread, unread, count, i18n.locale)) return;
    this.unread.hidden = count === 0;
    setText(this.summary, i18n.translate("properties.unread", { count }));
    const causes = unread.map((failure) => element("li", { title: displayName(failure.path) }, i18n.explain(failure)));
    fill(this.causes, ...causes, count > causes.length && element("li", {}, "…"));
  }
}
