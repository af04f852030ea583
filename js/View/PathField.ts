import { baseOf, folderOf } from "../Model/Location.ts";
import { displayName } from "../Model/DisplayName.ts";
import type { Completion } from "../Service/AddressService.ts";
import type { Services } from "../Service/Services.ts";
import { element, fill, setAttributes, uniqueId } from "./Parts/dom.ts";
import { kindIcon } from "./Parts/icons.ts";

/** The editable path, with folder completions. It exists only during editing. */
export class PathField {
  private readonly input: HTMLInputElement;
  private readonly list: HTMLElement;
  private readonly original: string;
  private completions: Completion[] = [];
  private chosen = -1;
  private completing = Promise.resolve();
  private isClosed = false;

  constructor(
    parent: HTMLElement,
    private readonly services: Services,
    private readonly owner: { onClose(): void; onEnter(text: string): void },
  ) {
    const { i18n, workspace } = services;
    const id = uniqueId();
    this.list = element("div", {
      id,
      role: "listbox",
      class: "completions",
      "aria-label": i18n.translate("label.completions"),
    });
    this.input = element("input", {
      type: "text",
      role: "combobox",
      dir: "ltr",
      spellcheck: false,
      "aria-label": i18n.translate("label.path"),
      "aria-autocomplete": "list",
      "aria-controls": id,
    });
    this.input.value = folderOf(workspace.pane.dir.getDir());
    this.original = this.input.value;
    this.input.addEventListener("input", () => this.complete());
    this.input.addEventListener("keydown", (event) => this.onKey(event));
    this.input.addEventListener("blur", () => document.hasFocus() && this.close());
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
    parent.append(this.input, this.list);
    this.drawCompletions();
  }

  /** Given a text, shows it for correction. Otherwise selects everything, to be typed over. */
  focus(text?: string): void {
    this.input.focus();
    if (text === undefined) return this.input.select();
    this.input.value = text;
    this.input.scrollLeft = this.input.scrollWidth;
  }

  private close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.input.remove();
    this.list.remove();
    this.owner.onClose();
  }

  private leave(): void {
    this.close();
    this.services.workspace.focus("list");
  }

  private onKey(event: KeyboardEvent): void {
    const { key } = event;
    const { length } = this.completions;
    if (event.isComposing) return;
    if (key === "Enter") this.go(this.completions[this.chosen]?.text ?? this.input.value);
    else if (key === "Escape") this.leave();
    else if (key === "Tab" && !event.shiftKey && this.input.value !== this.original) void this.accept();
    else if (key === "ArrowDown" && length) this.choose((this.chosen + 1) % length);
    else if (key === "ArrowUp" && length) this.choose((this.chosen <= 0 ? length : this.chosen) - 1);
    else return;
    event.preventDefault();
  }

  private go(text: string): void {
    this.leave();
    const { dir } = this.services.workspace.pane;
    if (text === this.original) {
      // In a list of results the field starts with the base folder, so an unchanged path still navigates.
      if (baseOf(dir.getDir())) void dir.setDir(folderOf(dir.getDir()));
    } else if (text.trim() !== "") {
      this.owner.onEnter(text);
    }
  }

  private async accept(): Promise<void> {
    const typed = this.input.value;
    await this.completing;
    const completion = this.completions[Math.max(0, this.chosen)];
    if (!completion || this.input.value !== typed) return;
    this.input.value = completion.text;
    this.complete();
  }

  private complete(): void {
    const { address, workspace } = this.services;
    const text = this.input.value;
    this.chosen = -1;
    this.completing = address.complete(workspace.pane.dir, text).then((completions) => {
      if (this.input.value !== text) return;
      this.completions = completions;
      this.choose(-1);
    });
  }

  private choose(index: number): void {
    this.chosen = index;
    this.drawCompletions();
    this.list.children[index]?.scrollIntoView({ block: "nearest" });
  }

  private drawCompletions(): void {
    const options = this.completions.map(({ name, text }, index) => {
      const attributes = { role: "option", id: uniqueId(), "aria-selected": index === this.chosen };
      const option = element("div", attributes, kindIcon("folder"), element("bdi", {}, displayName(name)));
      option.addEventListener("click", () => this.go(text));
      return option;
    });
    fill(this.list, ...options);
    this.list.hidden = options.length === 0;
    setAttributes(this.input, {
      "aria-expanded": options.length > 0,
      "aria-activedescendant": options[this.chosen]?.id,
    });
  }
}
