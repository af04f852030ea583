import { setTimeout as delay } from "node:timers/promises";
import { Connection, NONE, REPLACE } from "../Clipboard/Connection.ts";
import type { TrayHost } from "./protocol.ts";

const WM_NORMAL_HINTS = 40;
const WM_SIZE_HINTS = 41;
const WM_CLASS = 67;
const HAS_MINIMUM_SIZE = 16;
const XEMBED_VERSION = 0;
const XEMBED_MAPPED = 1;
const BUTTON_RELEASES = 8;
const RIGHT_BUTTON = 3;
const ANY_MODIFIERS = 0x8000;
const OUR_CLASS = "file-explorer\0";
/** The minimum size, in pixels, that the runtime requests for its icon. */
const SLIVER = 2;
/** No event says when the panel has embedded the icon, so it is searched for after each of these delays. */
const WAITS_MS = [100, 100, 200, 200, 400, 400, 800, 800, 1600, 3200, 6400];

/** The X11 tray, which is whoever owns the screen's tray selection. */
export class Embedder {
  /** Rejects where there is no X server. */
  static async open(onMenu: (x: number, y: number) => void): Promise<Embedder> {
    // Without a display the library would try the first one.
    if (!process.env.DISPLAY) throw new Error("There is no display");
    const x = await Connection.open();
    x.listen((event) => event.name === "ButtonRelease" && onMenu(event.rootx, event.rooty));
    return new Embedder(x);
  }

  private constructor(private readonly x: Connection) {}

  async watch(onChange: (host: TrayHost) => void): Promise<void> {
    const { x } = this;
    const selection = await x.atom(`_NET_SYSTEM_TRAY_S${/:\d+\.(\d+)$/.exec(process.env.DISPLAY ?? "")?.[1] ?? 0}`);
    // A panel that starts again may get the window id that it had.
    let changes = 0;
    const look = async (): Promise<void> => {
      const turn = changes++;
      onChange((await x.ownerOf(selection)) === NONE ? "" : `embedder ${turn}`);
    };
    await x.watchOwner(selection, () => void look());
    await look();
  }

  /** Fixes the runtime's new icon, which opens no menu in an X11 tray, and which some panels make two pixels wide. */
  async adoptIcon(): Promise<void> {
    for (const wait of WAITS_MS) {
      await delay(wait);
      // An icon that is in no panel is a child of the root.
      const windows = (await Promise.all((await this.x.childrenOf()).map((top) => this.windowsBelow(top)))).flat();
      await Promise.all(windows.map((window) => this.adopt(window).catch(() => undefined)));
    }
  }

  private async windowsBelow(parent: number): Promise<number[]> {
    // Any window may go meanwhile.
    const children = await this.x.childrenOf(parent).catch(() => []);
    return [...children, ...(await Promise.all(children.map((child) => this.windowsBelow(child)))).flat()];
  }

  /** A panel may shrink an icon after embedding it, so this is safe to repeat. */
  private async adopt(window: number): Promise<void> {
    const { x } = this;
    const textOf = async (property: number): Promise<string> =>
      (await x.peek(window, property)).data.toString("latin1");
    if (!(await textOf(WM_CLASS)).startsWith(OUR_CLASS)) return;
    if (!/^status.icon/.test(await textOf(await x.atom("WM_WINDOW_ROLE")))) return;
    x.client.GrabButton(window, 0, BUTTON_RELEASES, 1, 1, 0, 0, RIGHT_BUTTON, ANY_MODIFIERS);
    const { width, height } = await x.sizeOf(window);
    if (Math.min(width, height) > SLIVER) return;
    const side = Math.max(width, height);
    // Flags, four unused fields, the least width and height, and eleven more that the flags leave unused.
    const hints = [HAS_MINIMUM_SIZE, 0, 0, 0, 0, side, side, ...Array<number>(11).fill(0)];
    x.client.ChangeProperty(REPLACE, window, WM_NORMAL_HINTS, WM_SIZE_HINTS, 32, hints);
    // The runtime gives this property the wrong type, so a panel that has seen the icon unmapped never shows it again.
    const info = await x.atom("_XEMBED_INFO");
    x.client.ChangeProperty(REPLACE, window, info, info, 32, [XEMBED_VERSION, XEMBED_MAPPED]);
  }
}
