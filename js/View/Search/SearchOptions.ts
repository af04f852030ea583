import type { MessageKey } from "../../Data/dictionaries.ts";
import { DATES, KINDS, type SearchQuestion, SIZES } from "../../Engine/Features/Search/protocol.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { element, fill, setAttributes, setText } from "../Parts/dom.ts";

const SWITCHES = ["inContents", "isRegex", "withHidden", "withIgnored"] as const;
const CHOICES = ["type", "size", "date"] as const;

type Choice = (typeof CHOICES)[number];

const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[];

/** Everything about a search but its text. */
export class SearchOptions {
  readonly element = element("div", { class: "search-options" });
  private readonly switches = SWITCHES.map((name) => ({
    name,
    box: element("input", { type: "checkbox", name }),
    label: element("span"),
  }));
  private readonly choices = CHOICES.map((name) => ({ name, select: element("select", { name }) }));

  constructor(
    private readonly i18n: I18nService,
    onChange: (change: Partial<SearchQuestion>) => void,
  ) {
    for (const { name, box } of this.switches) box.addEventListener("change", () => onChange({ [name]: box.checked }));
    for (const { name, select } of this.choices) {
      select.addEventListener("change", () => onChange({ [name]: select.value || undefined }));
    }
    fill(
      this.element,
      element("div", {}, ...this.switches.map(({ box, label }) => element("label", { class: "check" }, box, label))),
      element("div", {}, ...this.choices.map(({ select }) => select)),
    );
  }

  show(question: SearchQuestion): void {
    for (const { name, box } of this.switches) box.checked = question[name];
    for (const { name, select } of this.choices) {
      const value = question[name] ?? "";
      if (select.value !== value) select.value = value;
      select.classList.toggle("chosen", value !== "");
    }
  }

  translate(): void {
    const { i18n } = this;
    for (const { name, label } of this.switches) setText(label, i18n.translate(`search.${name}`));
    for (const { name, select } of this.choices) {
      setAttributes(select, { "aria-label": i18n.translate(`column.${name === "date" ? "modified" : name}`) });
      const options = [["", i18n.translate(`search.${name}.any`)], ...this.optionsOf(name)];
      fill(select, ...options.map(([value, label]) => element("option", { value }, label)));
    }
  }

  private optionsOf(choice: Choice): [value: string, label: string][] {
    const { i18n } = this;
    if (choice === "type") return keysOf(KINDS).map((kind) => [kind, i18n.translate(`search.type.${kind}`)]);
    if (choice === "date") return DATES.map((date) => [date, i18n.translate(`search.date.${date}`)]);
    return keysOf(SIZES).map((name) => {
      const bounds = SIZES[name];
      const bytes = "least" in bounds ? bounds.least : bounds.most;
      const key: MessageKey = "least" in bounds ? "search.size.least" : "search.size.most";
      return [name, i18n.translate(bytes === 0 ? "search.size.empty" : key, { size: i18n.formatSize(bytes) })];
    });
  }
}
