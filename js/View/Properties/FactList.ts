import type { MessageKey } from "../../Data/dictionaries.ts";
import type { I18nService } from "../../Service/I18nService.ts";
import { type Child, element } from "../Parts/dom.ts";

/** Labelled values, each with its name in `data-fact`. */
export class FactList {
  readonly element = element("dl");

  constructor(private readonly i18n: I18nService) {}

  /** Returns the value's element, for refilling. */
  add(name: string, label: MessageKey, ...value: Child[]): HTMLElement {
    const made = element("dd", { "data-fact": name }, ...value);
    this.element.append(element("dt", {}, this.i18n.translate(label)), made);
    return made;
  }
}
