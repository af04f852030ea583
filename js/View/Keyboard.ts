import type { Command } from "../Command/Command.ts";
import type { CommandTable } from "../Command/CommandTable.ts";
import { closest } from "./Parts/dom.ts";
import { partsOf } from "./Parts/shortcuts.ts";

const MODIFIERS = ["Control", "Alt", "Shift", "Meta"];

/** Runs the command that a key belongs to, unless the element with the focus has used the key itself. */
export class Keyboard {
  constructor(private readonly commands: CommandTable) {
    document.addEventListener("keydown", (event) => this.onKey(event));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || document.querySelector("dialog[open]")) return;
    const candidates = this.commands.all.filter(
      (command) => command.keys?.some((binding) => matches(event, binding)) && isInScope(event, command),
    );
    if (candidates.length) event.preventDefault();
    candidates.some((command) => (!event.repeat || command.repeats) && this.commands.run(command));
  }
}

function matches(event: KeyboardEvent, binding: string): boolean {
  const parts = partsOf(binding);
  // On a Cyrillic or Arabic layout Ctrl+C is the key in the place of C.
  const key = /^[^ -~]$/u.test(event.key) ? event.code.replace(/^(Key|Digit)/, "") : event.key;
  const isKey = key.toUpperCase() === parts.at(-1)?.toUpperCase();
  return isKey && MODIFIERS.every((modifier) => event.getModifierState(modifier) === parts.includes(modifier));
}

function isInScope(event: KeyboardEvent, { scope = "window" }: Command): boolean {
  if (scope === "list") return event.target === document.body || closest(event, "[role=grid]") === event.target;
  return scope === "everywhere" || !closest(event, "input:not([type=checkbox]), textarea");
}
