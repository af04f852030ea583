import type { ClipboardService } from "../../Service/ClipboardService.ts";

/** The first sign of a user comes after start-up, yet early enough for the first menu to know what can be pasted. */
export function followClipboard(clipboard: ClipboardService): void {
  for (const type of ["pointerover", "keydown"]) {
    addEventListener(type, () => clipboard.watch(), { capture: true, once: true });
  }
  addEventListener("focus", () => void clipboard.releaseIfMoved());
}
