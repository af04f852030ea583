import { chordsOfPress, editsText } from "../Model/Binding.ts";

/** Function keys, a keyboard's browser keys, and the task manager. Shift+F10 opens the context menu; Alt+F4 closes. */
const SPECIAL_KEYS = /^(?!Shift\+F10$|Alt\+F4$)((\w+\+)*(F\d+|Browser\w+)|Shift\+Escape)$/;
const SHORTCUTS = /^Control\+(Shift\+)?(.|Plus|Minus|Equal)$/u;
/** On macOS Ctrl with a letter edits text, and Cmd with a letter belongs to the menu bar. */
const MAC_SHORTCUTS = /^Meta\+(Alt|Shift)\+[CIJU]$/;

/**
 * Blocks Chromium's own shortcuts, which would open the developer tools, show the source, reload or print. They work
 * even in dialogs and text fields, where commands do not.
 */
export function blockBrowserKeys(os: string): void {
  const shortcuts = os === "darwin" ? MAC_SHORTCUTS : SHORTCUTS;
  addEventListener("keydown", (event) => {
    const [chord = ""] = chordsOfPress(event);
    const isInField = event.target instanceof HTMLInputElement;
    // Shift+C is Inspect Element, although it looks like a way to copy.
    const isEditing = editsText(chord) && (isInField || !chord.includes("Shift")) && !chord.endsWith("Shift+C");
    if (!isEditing && (SPECIAL_KEYS.test(chord) || shortcuts.test(chord))) event.preventDefault();
  });
}
