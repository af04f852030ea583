import { basename, dirname } from "node:path";
import type { Preview, RenameProblem } from "../../Engine/Features/Renaming/protocol.ts";
import { displayName } from "../../Model/DisplayName.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { element, fill, setAttributes, setText, type Child } from "../Parts/dom.ts";
import { ROW_HEIGHT, VirtualList } from "../Parts/VirtualList.ts";

interface Row {
  element: HTMLElement;
  before: HTMLElement;
  folder: HTMLElement;
  after: HTMLElement;
  problem: HTMLElement;
}

/** Each item's name before and after, of which only the rows in view exist. */
export class NameTable {
  readonly element: HTMLElement;
  private readonly list: VirtualList<Row>;
  private readonly hasSeveralFolders: boolean;
  private names: string[] = [];
  private problems = new Map<number, RenameProblem>();
  private problemInSight = -1;

  constructor(
    private readonly i18n: I18nService,
    private readonly paths: string[],
  ) {
    const firstFolder = dirname(paths[0] ?? "");
    this.hasSeveralFolders = paths.some((path) => dirname(path) !== firstFolder);
    const headers = (["renaming.before", "renaming.after"] as const).map((key) =>
      element("div", { role: "columnheader" }, i18n.translate(key)),
    );
    this.element = element(
      "div",
      {
        class: "renaming-table",
        role: "table",
        tabindex: 0,
        "aria-label": i18n.translate("renaming.table"),
        "aria-rowcount": paths.length + 1,
      },
      element("div", { role: "row", "aria-rowindex": 1 }, ...headers),
    );
    this.list = new VirtualList(this.element, {
      count: () => paths.length,
      keyAt: (index) => index,
      create: createRow,
      fill: (row, index) => this.fillRow(row, index),
    });
    this.list.setShape({ lineHeight: ROW_HEIGHT, headerHeight: ROW_HEIGHT });
  }

  /** Without a preview, the new names are left blank. */
  show(preview?: Preview): void {
    this.names = preview?.names ?? [];
    this.problems = new Map(preview?.problems);
    this.problemInSight = -1;
    this.list.draw();
  }

  revealNextProblem(): void {
    const indexes = [...this.problems.keys()];
    this.problemInSight = indexes.find((index) => index > this.problemInSight) ?? indexes[0] ?? -1;
    this.list.reveal(this.problemInSight);
  }

  dispose(): void {
    this.list.dispose();
  }

  private fillRow(row: Row, index: number): void {
    const path = this.paths[index] ?? "";
    const [before, after] = [basename(path), this.names[index]];
    const problem = this.problems.get(index);
    const isChanged = after !== undefined && after !== before;
    setAttributes(row.element, {
      "aria-rowindex": index + 2,
      "aria-current": index === this.problemInSight || undefined,
      "data-state": problem ? "problem" : isChanged ? "changed" : "same",
    });
    fill(row.before, ...(isChanged ? marked(before, after, "del") : [displayName(before)]));
    fill(row.after, ...(isChanged ? marked(after, before, "ins") : [displayName(after ?? "")]));
    setText(row.folder, this.hasSeveralFolders ? displayName(basename(dirname(path))) : "");
    setText(row.problem, problem ? this.describe(problem) : "");
    row.before.title = row.folder.title = displayName(this.hasSeveralFolders ? path : before);
    row.after.title = displayName(after ?? "");
    row.problem.title = row.problem.textContent ?? "";
  }

  private describe(problem: RenameProblem): string {
    return typeof problem === "string"
      ? this.i18n.translate(`renaming.problem.${problem}`)
      : this.i18n.explain(problem);
  }
}

function createRow(): Row {
  const [before, after] = [element("bdi", { "data-name": "before" }), element("bdi", { "data-name": "after" })];
  const folder = element("bdi", { class: "renaming-folder" });
  const problem = element("span", { class: "problem" });
  const cells = [element("div", { role: "cell" }, before, folder), element("div", { role: "cell" }, after, problem)];
  return { element: element("div", { role: "row" }, ...cells), before, folder, after, problem };
}

/** `name`, with the stretch in which it differs from `other` marked. */
function marked(name: string, other: string, tag: "del" | "ins"): Child[] {
  const [own, others] = [[...name], [...other]];
  const shared = Math.min(own.length, others.length);
  let [head, tail] = [0, 0];
  while (head < shared && own[head] === others[head]) head++;
  while (head + tail < shared && own.at(-1 - tail) === others.at(-1 - tail)) tail++;
  const part = (from: number, to?: number): string => displayName(own.slice(from, to).join(""));
  const middle = part(head, own.length - tail);
  return [part(0, head), middle && element(tag, {}, middle), part(own.length - tail)];
}
