import { EyeOff, FolderOpen, type IconNode, SearchX, Trash2 } from "lucide";
import type { Message, MessageKey } from "../../Data/dictionaries.ts";
import type { SearchDetail, SearchFinding } from "../../Engine/Features/Search/protocol.ts";
import type { Finding } from "../../Model/Finding.ts";
import { nameOf, TRASH } from "../../Model/Location.ts";
import type { DirService } from "../../Service/DirService.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { button, element, fill, setText } from "../Parts/dom.ts";
import { icon } from "../Parts/icons.ts";

/** Most folders are there before this, and a sign of work would only flicker. */
const UNNOTICED_MS = 350;

/** Only a finding that ran to its end can say that there is nothing. */
function isAnswered({ finding, report }: DirService): boolean {
  const isRefused = finding?.kind === "search" && (report?.detail as SearchDetail | undefined)?.refusal;
  return report?.state === "done" && !isRefused;
}

function whyNothing(finding: Finding): MessageKey {
  if (finding.kind !== "search") return `${finding.kind}.nothing`;
  const { withHidden, withIgnored } = finding as SearchFinding;
  if (withHidden) return withIgnored ? "search.nothing" : "search.nothingTracked";
  return withIgnored ? "search.nothingVisible" : "search.nothingOfEither";
}

/** What lies over the list when there is nothing in it, or while it is at work. */
export class ListStatus {
  readonly empty = element("div", { class: "list-empty" });
  readonly busy: HTMLElement;
  private readonly busyText = element("span");
  private readonly stop: HTMLButtonElement;
  private drawnEmpty = "";
  private patience?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly dir: DirService,
    private readonly i18n: I18nService,
  ) {
    this.stop = button({ class: "text-button" }, () => dir.stop());
    this.busy = element(
      "div",
      { class: "list-busy", hidden: "" },
      element("span", { class: "spinner" }),
      this.busyText,
      this.stop,
    );
  }

  draw(): void {
    const { dir, i18n } = this;
    if (!dir.isLoading) {
      clearTimeout(this.patience);
      this.patience = undefined;
      this.busy.hidden = true;
    } else {
      this.patience ??= setTimeout(() => (this.busy.hidden = false), UNNOTICED_MS);
    }
    this.stop.hidden = dir.opening === undefined;
    if (dir.isLoading) {
      setText(this.busyText, i18n.say(this.activity()));
      setText(this.stop, i18n.translate("command.stop"));
    }
    const isCutShort = dir.finding !== undefined && !isAnswered(dir);
    this.empty.hidden = !dir.visit || dir.isLoading || isCutShort || dir.getFileList().length > 0;
    if (this.empty.hidden) return;
    const [shape, message] = this.whyEmpty();
    const text = i18n.say(message);
    if (text !== this.drawnEmpty) fill(this.empty, icon(shape), element("p", {}, text));
    this.drawnEmpty = text;
  }

  dispose(): void {
    clearTimeout(this.patience);
    this.empty.remove();
    this.busy.remove();
  }

  private activity(): Message {
    const { opening, readSoFar } = this.dir;
    if (opening === undefined) {
      return readSoFar === undefined ? { key: "list.sorting" } : { key: "list.reading", values: { count: readSoFar } };
    }
    return {
      key: "list.opening",
      values: {
        name: opening === TRASH ? this.i18n.translate("command.showTrash") : nameOf(opening),
      },
    };
  }

  private whyEmpty(): [IconNode, Message] {
    const { filter } = this.dir.options;
    const count = this.dir.getFileList().order.hiddenCount;
    if (filter) return [SearchX, { key: "list.noMatch", values: { filter } }];
    if (this.dir.finding) return [SearchX, { key: whyNothing(this.dir.finding) }];
    if (count) return [EyeOff, { key: "list.onlyHidden", values: { count } }];
    return this.dir.getDir() === TRASH ? [Trash2, { key: "list.trashEmpty" }] : [FolderOpen, { key: "list.empty" }];
  }
}
