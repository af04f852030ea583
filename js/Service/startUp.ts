import { diagnostics } from "./Service.ts";
import type { Services } from "./Services.ts";
import { openFirstTabs } from "./Workspace/firstTabs.ts";
import { SessionStore } from "./Workspace/SessionStore.ts";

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
export async function startUp(services: Services): Promise<void> {
  const { platform, window, workspace, notices, recovery } = services;
  const session = new SessionStore(platform.folders.state, workspace, notices);
  workspace.home = platform.folders.home;
  const opened = openFirstTabs(services, session);
  window.guardClose(() => recovery.mayClose());
  window.guardClose(() => session.saved().then(() => true));
  window.open(platform.launch);
  platform.onRelaunch(({ paths }) => {
    window.raise();
    void Promise.all([import("./Workspace/openPaths.ts"), opened]).then(([{ openPaths }]) =>
      openPaths(services, paths),
    );
  });
  await Promise.all([opened, recovery.checkAtStart(platform.folders.state)]);
}
