import { dirname } from "node:path";
import { FailureError } from "../Model/Failure.ts";

/** The rest of the user's desktop. */
export interface Desktop {
  /** Opens an absolute path in its default program. Rejects, perhaps much later, if that did not work. */
  open(path: string): Promise<void>;
  /** Opens the item's folder, and on Windows and macOS selects the item. */
  showInFolder(path: string): Promise<void>;
  notify(title: string, body: string): void;
}

export function nwDesktop(platform: string): Desktop {
  const isFreedesktop = platform !== "win32" && platform !== "darwin";
  return {
    open: (path) => (isFreedesktop ? xdgOpen(path) : Promise.resolve(nw.Shell.openItem(path))),
    // On Linux the runtime's main thread would open the item, and wait for good on a FIFO or a dead mount.
    showInFolder: (path) => (isFreedesktop ? xdgOpen(dirname(path)) : Promise.resolve(nw.Shell.showItemInFolder(path))),
    notify: (title, body) => void new Notification(title, { body }),
  };
}

/** nw.Shell.openItem runs the same program, but cannot pass stray bytes and does not tell of failure. */
async function xdgOpen(path: string): Promise<void> {
  const { startProgram } = await import("./Launch.ts");
  if ((await startProgram(["xdg-open", path])).outcome !== "done") throw new FailureError("no-program", path);
}
