import { diagnostics } from "./Service.ts";
import type { Services } from "./Services.ts";

/** Sends what nobody caught to the user, and under --debug logs every change of state. */
export function reportFaults({ platform, notices }: Services): void {
  if (platform.launch.debug) diagnostics.log = (source, what): void => console.log(source, JSON.stringify(what, brief));
  let isReporting = false;
  diagnostics.report = (error): void => {
    console.error(error);
    // Showing the notice may be the very thing that fails.
    if (isReporting) return;
    isReporting = true;
    notices.show({ kind: "error", message: { key: "error.unexpected", values: { detail: String(error) } } });
    isReporting = false;
  };
  globalThis.addEventListener("error", ({ error, message }) => diagnostics.report(error ?? message));
  globalThis.addEventListener("unhandledrejection", ({ reason }) => diagnostics.report(reason));
}

function brief(_: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  return Array.isArray(value) && value.length > 50 ? `${value.length} items` : value;
}

/** Opens the window on what the launcher asked for. */
export async function startUp({ platform, window, workspace, address, recovery }: Services): Promise<void> {
  const showFirst = async (paths: string[]): Promise<void> => {
    const { dir } = workspace.pane;
    for (const path of paths) if ((await address.show(dir, path)) || dir.opening !== undefined || dir.visit) return;
  };
  const shown = showFirst([platform.launch.paths[0] ?? platform.startFolder, platform.folders.home, "/"]);
  window.guardClose(() => recovery.mayClose());
  window.open(platform.launch);
  platform.onRelaunch(({ paths }) => {
    window.raise();
    void showFirst(paths);
  });
  await Promise.all([shown, recovery.checkAtStart(platform.folders.state)]);
}
