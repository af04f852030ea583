import type { CommandTable } from "../../Command/CommandTable.ts";
import { firstPaint } from "../firstPaint.ts";

/**
 * Sets up the clipboard and dragging on the first user input. That keeps them out of start-up, but is in time for the
 * first drag, which must start synchronously, and for the first menu to know what can be pasted.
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
    // A window that opens under the pointer gets this event at once, so wait for the first paint.
    const wakeLater = (): void => void firstPaint(commands).then(() => (waiting.signal.aborted ? undefined : wake()));
    addEventListener("pointerover", wakeLater, { ...options, once: true });
    addEventListener("focus", () => void clipboard.releaseIfMoved());
  }
}
