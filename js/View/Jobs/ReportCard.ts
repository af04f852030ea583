import { CircleAlert, X } from "lucide";
import type { JobReport } from "../../Engine/Jobs/protocol.ts";
import { displayName } from "../../Model/DisplayName.ts";
import { nameOf } from "../../Model/Location.ts";
import type { Job } from "../../Service/Jobs/JobService.ts";
import { describeRequest } from "../../Service/Jobs/wording.ts";
import type { Services } from "../../Service/Services.ts";
import { button, element, fill } from "../Parts/dom.ts";
import { icon } from "../Parts/icons.ts";

const LINES_AT_ONCE = 100;

/** What an ended job left undone, and why. */
export class ReportCard {
  readonly element: HTMLElement;
  private readonly failuresFirst: JobReport["notDone"];
  private lineCount = LINES_AT_ONCE;
  private drawn = "";

  constructor(
    private readonly job: Job,
    private readonly services: Services,
  ) {
    const notDone = job.report?.notDone ?? [];
    this.failuresFirst = [...notDone.filter(({ failure }) => failure), ...notDone.filter(({ failure }) => !failure)];
    this.element = element("div", { class: "card report", role: this.failuresFirst[0]?.failure ? "alert" : "status" });
  }

  draw(): void {
    const { i18n, activity } = this.services;
    const wanted = `${i18n.locale} ${this.lineCount}`;
    if (wanted === this.drawn) return;
    this.drawn = wanted;
    const all = this.failuresFirst;
    const lines = all.slice(0, this.lineCount).map(({ path, failure }) => {
      const text = failure ? i18n.explain(failure) : i18n.translate("report.skipped", { name: nameOf(path) });
      // The cause can lie with another file than the one that was not done, such as its folder.
      const item =
        failure && nameOf(failure.path) !== nameOf(path) && element("bdi", {}, `${displayName(nameOf(path))}: `);
      return element("li", { title: displayName(path) }, item, text);
    });
    const more = Math.min(LINES_AT_ONCE, all.length - this.lineCount);
    const showMore = (): void => {
      this.lineCount += LINES_AT_ONCE;
      this.draw();
    };
    const label = i18n.translate("command.dismiss");
    fill(
      this.element,
      element(
        "div",
        { class: "card-head" },
        all[0]?.failure && icon(CircleAlert, "alarm"),
        element("h3", {}, i18n.translate("report.notDone", { count: all.length })),
        button({ class: "icon-button", title: label, "aria-label": label }, () => activity.dismiss(this.job), icon(X)),
      ),
      element("p", {}, i18n.say(describeRequest(this.job.request))),
      element("ul", { tabindex: 0 }, ...lines),
      more > 0 && button({ class: "text-button" }, showMore, i18n.translate("report.showMore", { count: more })),
    );
  }
}
