import { LOCALES } from "../Model/Locale.ts";
import type { I18nService } from "../Service/I18nService.ts";
import { LANGUAGE_NAMES } from "../Data/dictionaries.ts";
import { element } from "./Parts/dom.ts";

export class LangSelector {
  constructor(select: HTMLElement, i18n: I18nService) {
    if (!(select instanceof HTMLSelectElement)) throw new TypeError("The language selector must be a <select>");
    select.append(...LOCALES.map((tag) => element("option", { value: tag, lang: tag }, LANGUAGE_NAMES[tag])));
    select.value = i18n.locale;
    select.addEventListener("change", () => (i18n.locale = select.value));
    i18n.subscribe(() => (select.value = i18n.locale));
  }
}
