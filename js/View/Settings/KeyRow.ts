import { Plus, RotateCcw, X } from "lucide";
import type { Command } from "../../Command/Command.ts";
import type { CommandTable } from "../../Command/CommandTable.ts";
import type { MessageKey } from "../../Data/dictionaries.ts";
import { chordOf, chordsOfPress, isBindable } from "../../Model/Binding.ts";
import { button, type Child, element, fill } from "../Parts/dom.ts";
import { iconButton } from "../Parts/icons.ts";
import { describeKeys } from "../Parts/shortcuts.ts";

/** One command on the settings page, with its keys and the buttons that change them. */
export class KeyRow {
  readonly element: HTMLElement;
  private readonly label: string;
  private readonly chips = element("span", { class: "key-chips" });
  private readonly note = element("div", { class: "key-note", "aria-live": "polite" });
  private readonly add: HTMLButtonElement;
  private isListening = false;

  constructor(
    private readonly command: Command,
    private readonly commands: CommandTable,
  ) {
    this.label = commands.context.i18n.translate(command.label);
    const toggle = (): void => this.listen(!this.isListening);
    this.add = iconButton(Plus, this.textOf("keys.add"), toggle, { "data-action": "add" });
    this.add.addEventListener("keydown", (event) => this.onKey(event));
    this.add.addEventListener("blur", () => this.isListening && this.listen(false));
    const name = element("span", { class: "setting-text" }, this.label);
    this.element = element("li", { "data-command": command.id }, name, this.chips, this.add, this.note);
  }

  /** The text that the search field matches. */
  get text(): string {
    return [this.label, ...this.chords.map((chord) => this.describe(chord))].join(" ");
  }

  draw(): void {
    const { keyMap } = this.commands;
    const { id } = this.command;
    const reset = (): void => this.change(() => keyMap.reset(id));
    fill(
      this.chips,
      keyMap.isChanged(id) && iconButton(RotateCcw, this.textOf("keys.reset"), reset, { "data-action": "reset" }),
      ...this.chords.map((chord) => this.chipOf(chord)),
    );
    this.listen(false);
  }

  private get chords(): string[] {
    return this.commands.keyMap.chordsOf(this.command.id);
  }

  private chipOf(chord: string): HTMLElement {
    const remove = (): void => this.change(() => this.commands.keyMap.remove(this.command.id, chord));
    const keys = element("kbd", { dir: "ltr" }, this.describe(chord));
    const cross = iconButton(X, this.textOf("keys.remove", chord), remove, { "data-action": "remove" });
    return element("span", { class: "key-chip" }, keys, cross);
  }

  /** The button that was pressed is about to go, so the focus moves to the one that stays. */
  private change(apply: () => void): void {
    this.add.focus();
    apply();
    this.listen(false);
  }

  private listen(isListening: boolean): void {
    this.isListening = isListening;
    this.add.ariaPressed = String(isListening);
    if (isListening) return this.tell(element("p", {}, this.commands.context.i18n.translate("keys.press")));
    fill(this.note, ...this.chords.flatMap((chord) => this.conflictMessages("keys.clash", chord)));
  }

  private onKey(event: KeyboardEvent): void {
    const { keyMap, context } = this.commands;
    const chord = chordOf(chordsOfPress(event)[0] ?? "", context.platform.os);
    // A modifier alone is not a chord yet, and Tab must still move the focus.
    if (!this.isListening || !chord || chord === "Tab" || chord === "Shift+Tab") return;
    event.preventDefault();
    if (event.repeat) return;
    if (chord === "Escape") return this.listen(false);
    if (!isBindable(chord)) return this.tell(this.problem("keys.reserved", chord));
    const take = (): void => this.change(() => keyMap.add(this.command.id, chord));
    const problems = this.conflictMessages("keys.taken", chord);
    if (problems.length === 0) return take();
    this.listen(false);
    const label = context.i18n.translate("keys.reassign");
    this.tell(
      ...problems,
      button({ class: "button", "data-action": "reassign" }, take, label),
      button(
        { class: "button", "data-action": "cancel" },
        () => this.change(() => undefined),
        context.i18n.translate("choice.cancel"),
      ),
    );
  }

  private tell(...children: Child[]): void {
    fill(this.note, ...children);
    this.note.scrollIntoView({ block: "nearest" });
  }

  private conflictMessages(key: MessageKey, chord: string): HTMLElement[] {
    const { commands } = this;
    const labelOf = (id: string): string => commands.context.i18n.translate(commands.get(id).label);
    return commands.keyMap.conflictsOf(this.command.id, chord).map((id) => this.problem(key, chord, labelOf(id)));
  }

  private problem(key: MessageKey, chord: string, command = ""): HTMLElement {
    return element("p", { class: "problem" }, this.textOf(key, chord, command));
  }

  private textOf(key: MessageKey, chord = "", command = this.label): string {
    return this.commands.context.i18n.translate(key, { keys: this.describe(chord), command });
  }

  private describe(chord: string): string {
    return describeKeys(chord, this.commands.context.i18n);
  }
}
