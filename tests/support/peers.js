import { needsProgramsOf } from "./needs.js";
import { kill, start } from "./processes.js";
import { until } from "./wait.js";

const PEERS = {
  Thunar: { command: ["thunar"], firstItem: { x: 230, y: 125 }, emptySpace: { x: 400, y: 330 } },
  Dolphin: {
    command: ["dolphin", "--new-window"],
    // Its name, since without an icon theme it has no icon. For root, a warning pushes it down.
    firstItem: { x: 325, y: process.getuid() === 0 ? 187 : 117 },
    emptySpace: { x: 400, y: 330 },
  },
};

export const PEER_NAMES = Object.keys(PEERS);

/** Another file manager, showing one folder, on the session's display and in its home, with a bus of its own. */
export class Peer {
  static async open(app, name, folder) {
    needsProgramsOf(PEERS[name].command[0]);
    const { desktop } = app;
    const before = await desktop.windows();
    const env = { ...app.env, LANG: "C.UTF-8", NO_AT_BRIDGE: "1", GIO_USE_VFS: "local", QT_QPA_PLATFORM: "xcb" };
    const child = start("dbus-run-session", ["--", ...PEERS[name].command, folder], { env });
    const isNew = (id) => !before.includes(id);
    const window = await until(async () => (await desktop.windows()).find(isNew), `${name}'s window`, 30_000);
    return Object.assign(new Peer(), PEERS[name], { desktop, child, window });
  }

  /** Sends real keys to its window, and again if they came before it was ready for them, which it does not tell. */
  async pressUntil(keys, hasWorked) {
    await until(async () => {
      await this.desktop.activate(this.window);
      await this.desktop.xdotool("key", ...keys);
      return until(hasWorked, `${keys} to work in the peer`, 3000);
    });
  }

  async place(bounds) {
    await this.desktop.setBounds(bounds, this.window);
    await until(async () => (await this.desktop.bounds(this.window)).width === bounds.width, "the peer to be placed");
  }

  /** Where its "firstItem" or "emptySpace" is on the screen. */
  async pointAt(part) {
    const { x, y } = await this.desktop.bounds(this.window);
    return { x: x + this[part].x, y: y + this[part].y };
  }

  async close() {
    await kill(this.child);
    await until(async () => !(await this.desktop.windows()).includes(this.window), "the peer's window to go");
  }
}
