import { parseKeybinding } from "tinykeys";
import type { Command } from "../../Command/Command.ts";
import type { I18nService } from "../../Service/I18nService.ts";

const SYMBOLS: Readonly<Record<string, string>> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Meta: "⌘",
  Escape: "Esc",
};
const WORDS = { Control: "key.ctrl", Shift: "key.shift", Delete: "key.delete", Enter: "key.enter" } as const;

/** The modifiers and then the key of a binding, by their names in keyboard events. */
export function partsOf(binding: string): string[] {
  const [modifiers = [], key = ""] = parseKeybinding(binding)[0] ?? [];
  return [...modifiers, String(key)];
}

/** "Ctrl+Shift+N", as the keys are labelled in this language. */
export function describeKeys(binding: string, i18n: I18nService): string {
  const describe = (part: string): string =>
    part in WORDS ? i18n.translate(WORDS[part as keyof typeof WORDS]) : (SYMBOLS[part] ?? part);
  return partsOf(binding).map(describe).join("+");
}

export function tooltipOf(command: Command, i18n: I18nService): string {
  const label = i18n.translate(command.label);
  return command.keys?.[0] ? `${label} (${describeKeys(command.keys[0], i18n)})` : label;
}
