import type { Services } from "./Services.ts";
import { openFirstTabs } from "./Workspace/firstTabs.ts";
import { SessionStore } from "./Workspace/SessionStore.ts";

/** Shows what the launcher asked for. */
export async function startUp(services: Services): Promise<void> {
  const { platform, window, workspace, notices, recovery } = services;
  const session = new SessionStore(platform.folders.state, workspace, notices);
  workspace.home = platform.folders.home;
  const opened = openFirstTabs(services, session);
  window.guardClose(() => recovery.mayClose());
  window.saveOnQuit(() => session.saved());
  platform.onRelaunch(({ paths }) => {
    window.raise();
    void Promise.all([import("./Workspace/openPaths.ts"), opened]).then(([{ openPaths }]) =>
      openPaths(services, paths),
    );
  });
  await Promise.all([opened, recovery.checkAtStart(platform.folders.state)]);
}
