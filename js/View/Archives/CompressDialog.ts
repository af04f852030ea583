import { basename } from "node:path";
import type { Context } from "../../Command/Command.ts";
import type { CommandTable } from "../../Command/CommandTable.ts";
import { localFolderOf } from "../../Command/conditions.ts";
import { showResults } from "../../Command/showResults.ts";
import type { Message } from "../../Data/dictionaries.ts";
import type { ArchiveFormat } from "../../Engine/Features/Compress/protocol.ts";
import { numberedNames, splitExtension } from "../../Model/FileName.ts";
import { element, fill, onEnter, setAttributes, uniqueId } from "../Parts/dom.ts";
import { Modal } from "../Parts/Modal.ts";

const FORMATS: readonly ArchiveFormat[] = ["zip", "tar.gz"];
const EXTENSION = /\.(zip|tar\.gz|tgz)$/i;

/** The format that was used last in this window. */
let lastFormat: ArchiveFormat = "zip";

/** Asks for an archive's name and format. The name's extension and the format follow each other. */
class CompressDialog {
  private readonly modal = new Modal((action) => void this.answer(action));
  private readonly input = element("input", { type: "text", class: "field", dir: "auto", spellcheck: false });
  private readonly problem = element("div", { id: uniqueId() });
  private readonly radios = new Map<ArchiveFormat, HTMLInputElement>();
  private format = lastFormat;

  constructor(
    private readonly context: Context,
    private readonly folder: string,
    private readonly sources: string[],
  ) {}

  show(stem: string): void {
    const { input, sources } = this;
    const { i18n } = this.context;
    const choices = element(
      "div",
      { role: "radiogroup", "aria-label": i18n.translate("compress.format") },
      ...FORMATS.map((format) => this.choiceOf(format)),
    );
    setAttributes(input, { "aria-label": i18n.translate("compress.name"), "aria-describedby": this.problem.id });
    input.value = numberedNames(`${stem}.${this.format}`).next().value;
    input.addEventListener("input", () => this.followName());
    for (const control of [input, choices]) onEnter(control, () => void this.answer("confirm"));
    this.modal.show(i18n, {
      title: i18n.translate("compress.title", { count: sources.length, name: basename(sources[0] ?? "") }),
      body: [input, this.problem, choices],
      buttons: [
        { action: "cancel", label: "choice.cancel" },
        { action: "confirm", label: "compress.confirm", tone: "primary" },
      ],
    });
    input.focus();
    input.setSelectionRange(0, this.stem.length);
  }

  private get stem(): string {
    return this.input.value.replace(EXTENSION, "");
  }

  private choiceOf(format: ArchiveFormat): HTMLElement {
    const radio = element("input", { type: "radio", name: "archive-format", value: format });
    radio.checked = format === this.format;
    radio.addEventListener("change", () => {
      this.input.value = `${this.stem}.${format}`;
      this.followName();
    });
    this.radios.set(format, radio);
    const text = this.context.i18n.translate(format === "zip" ? "compress.zip" : "compress.tarGz");
    return element("div", {}, element("label", { class: "check" }, radio, text));
  }

  private followName(): void {
    const extension = EXTENSION.exec(this.input.value)?.[1]?.toLowerCase();
    if (extension) this.format = extension === "zip" ? "zip" : "tar.gz";
    for (const [format, radio] of this.radios) radio.checked = format === this.format;
    this.showProblem(undefined);
  }

  private showProblem(problem: Message | undefined): void {
    fill(this.problem, problem && element("p", { class: "problem", role: "alert" }, this.context.i18n.say(problem)));
    setAttributes(this.input, { "aria-invalid": problem && true });
    if (problem) this.input.focus();
  }

  private async answer(action: string): Promise<void> {
    if (action !== "confirm") return this.modal.close();
    const { context, folder, sources, format } = this;
    const typed = this.input.value;
    const name = EXTENSION.test(typed) ? typed : `${typed}.${format}`;
    const problem = await context.files.problemWithName(folder, this.stem === "" ? "" : name);
    if (this.modal.closed.aborted || typed !== this.input.value) return;
    if (problem) return this.showProblem(problem);
    this.modal.close();
    lastFormat = format;
    await showResults(context, context.jobs.run({ kind: "compress", sources, destination: folder, name, format }));
  }
}

export async function open({ context }: CommandTable): Promise<void> {
  const folder = localFolderOf(context);
  const only = context.selection.single;
  const sources = await context.selection.paths();
  if (folder === undefined || sources.length === 0) return;
  const name = basename(only ? (sources[0] ?? "") : folder) || context.i18n.translate("compress.defaultName");
  new CompressDialog(context, folder, sources).show(only && !only.isFolder ? splitExtension(name)[0] : name);
}
