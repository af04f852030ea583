import type { MessageKey } from "../../Data/dictionaries.ts";
import { toFailure } from "../../Model/Failure.ts";
import { PropertiesService } from "../../Service/Properties/PropertiesService.ts";
import type { Services } from "../../Service/Services.ts";
import { button, type Child, element, fill, setText } from "../Parts/dom.ts";

/** A file's SHA-256. One button calculates, cancels and copies in turn, so that it keeps the focus. */
export class ChecksumField {
  private readonly value = element("div", { "aria-live": "polite" });
  private readonly button = button({ class: "button", "data-bind": "checksum" }, () => this.action?.());
  readonly element = element("div", { class: "checksum" }, this.value, this.button);
  private action?: () => void;

  constructor(
    private readonly file: string,
    private readonly services: Services,
    private readonly closed: AbortSignal,
  ) {
    this.offer();
  }

  private offer(problem?: Child): void {
    this.show(problem, "properties.calculate", () => void this.calculate());
  }

  private async calculate(): Promise<void> {
    const { i18n, platform } = this.services;
    const cancelled = new AbortController();
    const signal = AbortSignal.any([this.closed, cancelled.signal]);
    const bar = element("progress", { value: 0, "aria-label": i18n.translate("properties.checksum") });
    this.show(bar, "choice.cancel", () => cancelled.abort());
    try {
      const onProgress = (fraction: number): void => void (bar.value = fraction);
      const sum = await this.services.use(PropertiesService).tasks.run("checksum", this.file, { signal, onProgress });
      this.show(element("code", { dir: "ltr" }, sum), "command.copy", () => {
        platform.clipboard.writeText(sum);
        setText(this.button, i18n.translate("properties.copied"));
      });
    } catch (error) {
      const explain = (): string => i18n.explain(toFailure(error, this.file));
      this.offer(!signal.aborted && element("p", { class: "problem", role: "alert" }, explain()));
    }
  }

  private show(value: Child, label: MessageKey, action: () => void): void {
    fill(this.value, value);
    setText(this.button, this.services.i18n.translate(label));
    this.action = action;
  }
}
