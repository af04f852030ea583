import { dirname } from "node:path";
import { hasStrayBytes } from "../Model/Bytes.ts";
import { FailureError } from "../Model/Failure.ts";

/** The rest of the user's desktop. */
export interface Desktop {
  /** Opens an absolute path in its default program. Rejects, perhaps much later, if that did not work. */
  open(path: string): Promise<void>;
  showInFolder(path: string): Promise<void>;
  notify(title: string, body: string): void;
}

export function nwDesktop(platform: string): Desktop {
  const isFreedesktop = platform !== "win32" && platform !== "darwin";
  return {
    open: (path) => (isFreedesktop ? xdgOpen(path) : Promise.resolve(nw.Shell.openItem(path))),
    // The runtime cannot be handed a name that is not text; the folder can still be opened.
    showInFolder: (path) =>
      isFreedesktop && hasStrayBytes(path) ? xdgOpen(dirname(path)) : Promise.resolve(nw.Shell.showItemInFolder(path)),
    notify: (title, body) => void new Notification(title, { body }),
  };
}

/** nw.Shell.openItem runs the same program, but cannot pass stray bytes and does not tell of failure. */
async function xdgOpen(path: string): Promise<void> {
  const { launch } = await import("./Launch.ts");
  if ((await launch(["xdg-open", path])).outcome !== "done") throw new FailureError("no-program", path);
}
