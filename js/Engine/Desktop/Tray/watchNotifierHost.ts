import { BUS_ITSELF, SessionBus } from "../SessionBus.ts";
import type { TrayHost } from "./protocol.ts";

const WATCHER = "org.kde.StatusNotifierWatcher";

/** The D-Bus tray. Its watcher only keeps the list of icons, and may run with no host to draw them. */
export async function watchNotifierHost(onChange: (host: TrayHost) => void, onIcon: () => void): Promise<void> {
  const bus = await SessionBus.open(() => onChange(""));
  let newest = 0;
  const look = async (): Promise<void> => {
    const turn = ++newest;
    const host = await hostOn(bus).catch(() => "");
    if (turn === newest) onChange(host);
  };
  bus.listen(({ member = "" }) => {
    if (member === "StatusNotifierItemRegistered") onIcon();
    else if (/^(NameOwnerChanged|StatusNotifierHost)/.test(member)) void look();
  });
  await bus.subscribe(`member='NameOwnerChanged',arg0='${WATCHER}'`);
  await bus.subscribe(`interface='${WATCHER}'`);
  await look();
}

async function hostOn(bus: SessionBus): Promise<TrayHost> {
  // Calling the owner rather than the name keeps D-Bus from starting a watcher that is merely installed.
  const owner = String(await bus.call({ ...BUS_ITSELF, member: "GetNameOwner", signature: "s", body: [WATCHER] }));
  const [, [hasHost]] = (await bus.call({
    destination: owner,
    path: "/StatusNotifierWatcher",
    interface: "org.freedesktop.DBus.Properties",
    member: "Get",
    signature: "ss",
    body: [WATCHER, "IsStatusNotifierHostRegistered"],
  })) as [signature: unknown, value: [boolean]];
  return hasHost ? `notifier ${owner}` : "";
}
