import type { CommandTable } from "../../Command/CommandTable.ts";
import { firstPicture } from "../firstPicture.ts";

/**
 * Readies the clipboard and dragging at the first sign of a user. That is after start-up, yet in time for the first
 * drag, whose start cannot wait, and for the first menu to know what can be pasted.
 */
export class DragAndDrop {
  constructor(commands: CommandTable) {
    const { clipboard } = commands.context;
    const waiting = new AbortController();
    const wake = async (): Promise<void> => {
      waiting.abort();
      clipboard.watch();
      const { DragController } = await import("./DragController.ts");
      new DragController(commands);
    };
    const options = { capture: true, signal: waiting.signal };
    for (const type of ["pointerdown", "keydown", "dragenter"]) addEventListener(type, () => void wake(), options);
    // A window that opens under the pointer hears of it at once, while it needs every core for its first picture.
    const wakeLater = (): void => void firstPicture(commands).then(() => (waiting.signal.aborted ? undefined : wake()));
    addEventListener("pointerover", wakeLater, { ...options, once: true });
    addEventListener("focus", () => void clipboard.releaseIfMoved());
  }
}
