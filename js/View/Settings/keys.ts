import { SECTIONS } from "../../Command/Command.ts";
import type { CommandTable } from "../../Command/CommandTable.ts";
import { foldForSearch } from "../../Model/TextMatch.ts";
import { button, element } from "../Parts/dom.ts";
import type { SettingsSection } from "./controls.ts";
import { KeyRow } from "./KeyRow.ts";

export const keys: SettingsSection = {
  title: "keys.title",
  rows({ commands, follow }) {
    const { i18n, settings } = commands.context;
    const members = [...SECTIONS, undefined].flatMap((wanted) =>
      commands.all.filter(({ section }) => section === wanted),
    );
    const rows = members.map((command) => new KeyRow(command, commands));
    const list = element("ul", { class: "key-list" }, ...rows.map((row) => row.element));
    const nothing = element("p", { class: "nothing", hidden: "" }, i18n.translate("keys.nothing"));
    const field = element("input", { type: "text", class: "field", spellcheck: false, "data-setting": "findKey" });
    field.ariaLabel = field.placeholder = i18n.translate("keys.find");
    field.addEventListener("input", () => {
      const words = foldForSearch(field.value).split(/\s+/);
      for (const row of rows) row.element.hidden = !words.every((word) => foldForSearch(row.text).includes(word));
      nothing.hidden = rows.some((row) => !row.element.hidden);
    });
    const reset = button(
      { class: "button", "data-setting": "resetKeys" },
      () => void resetAll(commands, field),
      i18n.translate("keys.resetAll"),
    );
    let drawn: unknown;
    follow(() => {
      if (drawn === settings.values.keys) return;
      drawn = settings.values.keys;
      reset.disabled = Object.keys(settings.values.keys).length === 0;
      for (const row of rows) row.draw();
    });
    return [element("div", { class: "setting key-tools" }, field, reset), list, nothing];
  },
};

async function resetAll({ context, keyMap }: CommandTable, nextFocus: HTMLElement): Promise<void> {
  const [title, body] = [{ key: "keys.resetAll.title" }, { key: "keys.resetAll.body" }] as const;
  if (!(await context.prompts.confirm(title, body, "keys.resetAll", "danger"))) return;
  keyMap.resetAll();
  nextFocus.focus();
}
