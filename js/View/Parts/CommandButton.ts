import type { IconNode } from "lucide";
import type { Command } from "../../Command/Command.ts";
import type { CommandTable } from "../../Command/CommandTable.ts";
import { element, setAttributes, setText } from "./dom.ts";
import { icon } from "./icons.ts";
import { tooltipOf } from "./shortcuts.ts";

export interface ButtonLook {
  icon?: IconNode;
  /** Whether the label is shown, or only given as a tooltip. */
  hasLabel?: boolean;
  className?: string;
}

/** A button that runs a command, and follows its label and state. It lasts as long as the window. */
export class CommandButton {
  readonly element: HTMLButtonElement;
  private readonly label = element("span", { class: "label" });
  private readonly command: Command;

  constructor(
    private readonly commands: CommandTable,
    id: string,
    private readonly look: ButtonLook,
  ) {
    this.command = commands.get(id);
    const attributes = { type: "button", "data-command": id, class: look.className ?? "icon-button" };
    this.element = element("button", attributes, look.icon && icon(look.icon), look.hasLabel && this.label);
    const { i18n, workspace, settings } = commands.context;
    this.element.addEventListener("click", ({ detail: clicks }) => {
      // After a click the next key is meant for the files. Someone who came by keyboard keeps their place.
      if (clicks > 0) workspace.focus("list");
      commands.run(this.command);
    });
    i18n.subscribe(() => this.translate());
    settings.subscribe((changed) => changed.includes("keys") && this.translate());
    for (const service of [workspace, settings]) service.subscribe(() => this.update());
    this.translate();
    this.update();
  }

  private translate(): void {
    const { i18n } = this.commands.context;
    const label = i18n.translate(this.command.label);
    setText(this.label, label);
    setAttributes(this.element, {
      title: tooltipOf(this.command, i18n),
      "aria-label": this.look.hasLabel ? undefined : label,
    });
  }

  private update(): void {
    this.element.disabled = !this.commands.isEnabled(this.command);
    setAttributes(this.element, { "aria-pressed": this.command.checked?.(this.commands.context) });
  }
}
