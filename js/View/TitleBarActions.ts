import { Copy, type IconNode, Minus, Square, X } from "lucide";
import type { I18nService } from "../Service/I18nService.ts";
import type { WindowService } from "../Service/WindowService.ts";
import { button, labelAttributes, setAttributes } from "./Parts/dom.ts";
import { icon } from "./Parts/icons.ts";

type Action = "minimize" | "maximize" | "unmaximize" | "close";

/** The buttons that a frameless window has to draw itself. */
export class TitleBarActions {
  private readonly buttons = new Map<Action, HTMLButtonElement>();

  constructor(
    private readonly root: HTMLElement,
    private readonly window: WindowService,
    private readonly i18n: I18nService,
  ) {
    this.add("minimize", Minus, () => window.minimize());
    this.add("maximize", Square, () => window.maximize());
    this.add("unmaximize", Copy, () => window.restore());
    this.add("close", X, () => void window.close());
    for (const service of [window, i18n]) service.subscribe(() => this.draw());
    this.draw();
  }

  private add(action: Action, shape: IconNode, onClick: () => void): void {
    const made = button({ class: "icon-button", "data-bind": action }, onClick, icon(shape));
    made.addEventListener("mousedown", (event) => event.preventDefault());
    this.buttons.set(action, made);
    this.root.append(made);
  }

  private draw(): void {
    const { isMaximized } = this.window;
    document.body.classList.toggle("maximized", isMaximized);
    for (const [action, made] of this.buttons) {
      setAttributes(made, labelAttributes(this.i18n.translate(`window.${action}`)));
      made.hidden = action === (isMaximized ? "maximize" : "unmaximize");
    }
  }
}
