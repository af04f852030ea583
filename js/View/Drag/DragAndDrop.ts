import type { CommandTable } from "../../Command/CommandTable.ts";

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
    for (const type of ["pointerover", "keydown", "dragenter"]) {
      addEventListener(type, () => void wake(), { capture: true, signal: waiting.signal });
    }
    addEventListener("focus", () => void clipboard.releaseIfMoved());
  }
}
