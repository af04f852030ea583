import { type Child, element } from "./dom.ts";

export interface Sheet {
  dialog: HTMLDialogElement;
  /** Gives the focus back to where it was. */
  close(): void;
}

/** Opens a modal `<dialog>` that Escape or a click outside it closes. */
export function openSheet(className: string, children: Child[], onClose: () => void): Sheet {
  const dialog = element("dialog", { class: className }, ...children);
  const close = (): void => {
    if (!dialog.isConnected) return;
    dialog.close();
    dialog.remove();
    onClose();
  };
  dialog.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.isComposing || event.defaultPrevented) return;
    event.preventDefault();
    if (!event.repeat) close();
  });
  dialog.addEventListener("close", close);
  dialog.addEventListener("mousedown", (event) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const { clientX: x, clientY: y } = event;
    if (event.target !== dialog || (x >= left && x <= right && y >= top && y <= bottom)) return;
    event.preventDefault();
    close();
  });
  document.body.append(dialog);
  dialog.showModal();
  return { dialog, close };
}
