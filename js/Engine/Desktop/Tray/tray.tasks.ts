/** The runtime does not say whether its tray icon is shown, so this watches both the D-Bus and the X11 tray. */
import type { Task } from "../../Threads/protocol.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { Embedder } from "./Embedder.ts";
import type { TrayHost, WatchNews } from "./protocol.ts";
import { watchNotifierHost } from "./watchNotifierHost.ts";

/** Runs until it is cancelled. */
async function watch(_: undefined, task: Task<WatchNews>): Promise<void> {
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

export const tasks = serveTasks({ watch });
