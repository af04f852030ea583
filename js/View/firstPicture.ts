import type { CommandTable } from "../Command/CommandTable.ts";

/** The rest does not wait longer than this for a first folder that is slow to open. */
const PATIENCE_MS = 1500;
/** From the start of a frame until it is on screen, for which the runtime's other threads need the cores. */
const PRESENTING_MS = 90;

let painted: Promise<void> | undefined;

/** Resolves once the first folder is on screen. Whatever would delay that starts afterwards. */
export function firstPicture({ context: { workspace } }: CommandTable): Promise<void> {
  return (painted ??= new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS);
    const unsubscribe = workspace.subscribe(() => {
      const { dir } = workspace.pane;
      if (!dir.visit || dir.isLoading) return;
      unsubscribe();
      requestAnimationFrame(() => setTimeout(resolve, PRESENTING_MS));
    });
  }));
}
