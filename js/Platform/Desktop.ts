import { type ChildProcess, spawn } from "node:child_process";
import { dirname } from "node:path";
import { encodeBytes, hasStrayBytes } from "../Model/Bytes.ts";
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
function xdgOpen(path: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new FailureError("no-program", path));
    const child = startWithPath("xdg-open", path);
    child.on("error", fail).on("exit", (status) => (status ? fail() : resolve()));
    child.unref();
  });
}

/** Node encodes arguments as UTF-8, so other bytes go by way of xargs, which passes on what it reads. */
function startWithPath(program: string, path: string): ChildProcess {
  if (!hasStrayBytes(path)) return spawn(program, [path], { cwd: "/", detached: true, stdio: "ignore" });
  const child = spawn("xargs", ["-0", program], { cwd: "/", detached: true, stdio: ["pipe", "ignore", "ignore"] });
  // A broken pipe also shows as the child's failure.
  child.stdin.on("error", () => undefined).end(encodeBytes(path));
  return child;
}
