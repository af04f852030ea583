/** The runtime does not say whether its tray icon is shown, so this watches both the D-Bus and the X11 tray. */
import { serveTasks, type Task } from "../../Threads/serveTasks.ts";
import { Embedder } from "./Embedder.ts";
import type { TrayHost, TrayTasks, WatchNews } from "./protocol.ts";
import { watchNotifierHost } from "./watchNotifierHost.ts";

async function watch(task: Task<WatchNews>): Promise<void> {
  const embedder = await Embedder.open((x, y) => task.report({ type: "menu", x, y })).catch(() => undefined);
  const hosts = { notifier: "", embedder: "" };
  let reported: TrayHost = "";
  const take = (kind: keyof typeof hosts, found: TrayHost): void => {
    hosts[kind] = found;
    // In the runtime's order of preference.
    const host = hosts.notifier || hosts.embedder;
    if (host === reported) return;
    reported = host;
    task.report({ type: "host", host });
    if (host && !hosts.notifier) void embedder?.adoptIcon();
  };
  // A desktop without one kind of server has no tray of that kind.
  const notifier = watchNotifierHost(
    (host) => take("notifier", host),
    () => task.report({ type: "registered" }),
  ).catch(() => take("notifier", ""));
  await Promise.all([notifier, embedder?.watch((host) => take("embedder", host))]);
  if (!reported) task.report({ type: "none" });
  return new Promise(() => undefined);
}

serveTasks<TrayTasks>({ watch: (_, task) => watch(task) });
