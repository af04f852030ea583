import type { CommandTable } from "../Command/CommandTable.ts";

/** The longest wait for a first folder that is slow to open. */
const MAX_WAIT_MS = 1500;
/** The time from the start of a frame until it is on screen. Chromium's other threads need the CPU meanwhile. */
const PRESENTING_MS = 90;

let painted: Promise<void> | undefined;

/** Resolves once the first folder is on screen. Whatever would delay that starts afterwards. */
export function firstPaint({ context: { workspace } }: CommandTable): Promise<void> {
  return (painted ??= new Promise((resolve) => {
    setTimeout(resolve, MAX_WAIT_MS);
    const unsubscribe = workspace.subscribe(() => {
      const { dir } = workspace.pane;
      if (!dir.visit || dir.isLoading) return;
      unsubscribe();
      requestAnimationFrame(() => setTimeout(resolve, PRESENTING_MS));
    });
  }));
}
