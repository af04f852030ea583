import type { DesktopFolders } from "../Programs/protocol.ts";
import { textIfReadable } from "../desktopFiles.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { becomeDefault, check, giveUpDefault, ownFiles } from "./defaultForFolders.ts";
import type { DesktopTasks } from "./protocol.ts";

// Most starts need no bus.
const bus = (): Promise<typeof import("./fileManagerBus.ts")> => import("./fileManagerBus.ts");

async function withBusReload(folders: DesktopFolders, work: () => boolean): Promise<boolean> {
  const { service } = ownFiles(folders);
  const before = textIfReadable(service);
  const isDefault = work();
  if (textIfReadable(service) !== before) await (await bus()).reloadServices();
  return isDefault;
}

serveTasks<DesktopTasks>({
  check: (folders) => withBusReload(folders, () => check(folders)),
  becomeDefault: ({ folders, installation }) => withBusReload(folders, () => becomeDefault(folders, installation)),
  giveUpDefault: (folders) => withBusReload(folders, () => giveUpDefault(folders)),
  showItem: async (path) => (await bus()).showItem(path),
  serve: async (_, task) => (await bus()).serveFileManager((request) => task.report(request)),
});
