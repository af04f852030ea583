import type { CommandTable } from "../Command/CommandTable.ts";
import type { MenuItem } from "../Platform/NativeMenu.ts";
import { showMenu } from "./Parts/commandMenu.ts";

/** The context menu of a text field. The runtime's own would offer to inspect and reload the page. */
export function showTextMenu(field: HTMLInputElement, { clientX, clientY }: MouseEvent, commands: CommandTable): void {
  const { i18n } = commands.context;
  field.focus();
  const item = (name: "undo" | "cut" | "copy" | "paste" | "selectAll"): MenuItem => ({
    label: i18n.translate(`command.${name}`),
    // Only these edits keep the field's own undo. Asking about Paste would wait for the clipboard's owner.
    enabled: name === "paste" ? !field.readOnly : document.queryCommandEnabled(name),
    click: () => void document.execCommand(name),
  });
  const groups = [[item("undo")], [item("cut"), item("copy"), item("paste")], [item("selectAll")]];
  showMenu(groups, clientX, clientY, commands);
}
