import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";
import dbus from "@homebridge/dbus-native";
import { kill, start } from "./processes.js";
import { until } from "./wait.js";

const WATCHER = "org.kde.StatusNotifierWatcher";
/** From a menu's top or bottom edge to the middle of the item there, and on to the next. */
const FIRST_ITEM = 22;
const NEXT_ITEM = 29;

/** A real X11 tray, worked with the pointer. */
export class Trayer {
  constructor({ desktop, env }) {
    this.desktop = desktop;
    this.process = start("trayer", ["--edge", "bottom", "--SetPartialStrut", "false"], { env });
  }

  stop() {
    return kill(this.process);
  }

  /** The icons in it that are big enough to be seen. */
  async icons() {
    const tree = await this.desktop.run("xwininfo", "-tree", "-name", "panel");
    return tree.match(/0x[\da-f]+(?=.*"file-explorer"\) +\d\dx\d\d)/g) ?? [];
  }

  async click(button) {
    const icon = await until(async () => (await this.icons())[0], "the tray icon");
    await this.desktop.xdotool("mousemove", "--window", icon, 10, 10, "click", button);
  }

  /** Clicks items of the open menu and its submenus by position; -1 is the last. Keys do not reach a tray's menu. */
  async choose(...positions) {
    const seen = [];
    for (const position of positions) {
      const menu = await until(async () => (await this.desktop.menus()).find((id) => !seen.includes(id)), "a menu");
      seen.push(menu);
      const { height } = await this.desktop.bounds(menu);
      const y = position < 0 ? height - FIRST_ITEM : FIRST_ITEM + position * NEXT_ITEM;
      await this.desktop.xdotool("mousemove", "--window", menu, 40, y, "mousemove_relative", 2, 0, "click", 1);
    }
    await until(async () => (await this.desktop.openMenus()) === 0, "the menu to close");
  }
}

/** The panel's side of a D-Bus tray, as KDE's has it, on a bus of its own. */
export class NotifierPanel {
  properties = { IsStatusNotifierHostRegistered: false };

  async start(sandbox) {
    this.address = `unix:path=${join(sandbox.env.XDG_RUNTIME_DIR, "panel")}`;
    const args = ["--session", "--nofork", "--print-address", `--address=${this.address}`];
    this.daemon = start("dbus-daemon", args, { env: sandbox.env });
    await once(this.daemon.stdout, "data");
    this.bus = dbus.sessionBus({ busAddress: this.address });
    this.properties.RegisterStatusNotifierItem = (name) => {
      this.item = name;
      this.#signal("StatusNotifierItemRegistered", "s", [name]);
      return null;
    };
    this.bus.exportInterface(this.properties, "/StatusNotifierWatcher", {
      name: WATCHER,
      methods: { RegisterStatusNotifierItem: ["s", "", ["service"], []] },
      properties: { IsStatusNotifierHostRegistered: "b" },
    });
    await promisify(this.bus.requestName.bind(this.bus))(WATCHER, 0);
    return this;
  }

  stop() {
    this.bus.connection.end();
    return kill(this.daemon);
  }

  setHost(isThere) {
    this.properties.IsStatusNotifierHostRegistered = isThere;
    this.#signal(isThere ? "StatusNotifierHostRegistered" : "StatusNotifierHostUnregistered");
  }

  async labels() {
    return (await this.#items()).map(({ label }) => label);
  }

  async choose(label) {
    const { id } = (await this.#items()).find((item) => item.label === label);
    await this.#callMenu("Event", "isvu", [id, "clicked", ["i", 0], 0]);
  }

  async #items() {
    const [, root] = await this.#callMenu("GetLayout", "iias", [0, -1, []]);
    const flatten = ([id, properties, children]) => [
      { id, label: Object.fromEntries(properties).label?.[1][0] },
      ...children.flatMap(([, [child]]) => flatten(child)),
    ];
    return flatten(root).filter(({ label }) => label);
  }

  async #callMenu(member, signature, body) {
    const property = ["org.kde.StatusNotifierItem", "Menu"];
    const [[, [path]]] = await this.#call(
      "/StatusNotifierItem",
      "org.freedesktop.DBus.Properties",
      "Get",
      "ss",
      property,
    );
    return this.#call(path, "com.canonical.dbusmenu", member, signature, body);
  }

  #call(path, name, member, signature, body) {
    const message = { destination: this.item, path, interface: name, member, signature, body };
    return new Promise((resolve, reject) =>
      this.bus.invoke(message, (error, ...values) =>
        error ? reject(new Error(JSON.stringify(error))) : resolve(values),
      ),
    );
  }

  #signal(...what) {
    this.bus.sendSignal("/StatusNotifierWatcher", WATCHER, ...what);
  }
}
