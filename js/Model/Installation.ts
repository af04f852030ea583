/** The paths of a self-updating installation. The launchers in tools/package/launchers use these names too. */
import { posix, sep, win32 } from "node:path";

export interface Installation {
  os: string;
  /** The folder of one whole version, which a swap replaces. */
  live: string;
  /** The updater's own folder, beside `live`. */
  work: string;
  /** Within a version: the program that starts it, and the folder of package.json. */
  start: string;
  app: string;
}

/** Undefined if the app is not laid out as it was packaged, for then the folder around it may be the user's. */
export function installationOf(os: string, appFolder: string, runtime: string): Installation | undefined {
  const { basename, dirname, join } = os === "win32" ? win32 : posix;
  if (os === "darwin") {
    const app = "Contents/Resources/app.nw";
    if (!appFolder.endsWith(`.app/${app}`)) return undefined;
    const live = appFolder.slice(0, -app.length - 1);
    // The page runs in a helper, which is named after the main program.
    const start = `Contents/MacOS/${basename(runtime).replace(/ Helper.*/, "")}`;
    return { os, live, work: join(dirname(live), `.${basename(live)}.update`), start, app };
  }
  const live = dirname(appFolder);
  if (basename(live) !== "current" || basename(appFolder) !== "package.nw") return undefined;
  const start = os === "win32" ? "file-explorer.exe" : "file-explorer";
  return { os, live, work: join(dirname(live), ".update"), start, app: "package.nw" };
}

export type UpdateFolder = "next" | "previous" | "runner" | "trial" | "arrived" | "returned";

/**
 * A path in the updater's folder. `next` and `previous` are versions. `runner` is a copy of the old version that runs
 * the swap where running files are locked. `trial` is a marker that exists during a swap, and is renamed to `arrived`
 * or `returned` to record how that ended.
 */
export function placeOf({ work }: Installation, place: UpdateFolder): string {
  return `${work}${sep}${place}`;
}

export function locksRunningFiles({ os }: Installation): boolean {
  return os === "win32";
}

/** The runtime for the swap script: the running one, or its copy, which locks neither version. */
export function runtimeForSwap(installation: Installation, runtime: string): string {
  if (!locksRunningFiles(installation)) return runtime;
  return win32.join(placeOf(installation, "runner"), win32.relative(installation.live, runtime));
}
