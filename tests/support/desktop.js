import { spawn } from "node:child_process";
import { once } from "node:events";
import { outputOf } from "./processes.js";
import { until } from "./wait.js";

/** The display as other programs see it: real keys, the window manager and the clipboard. */
export class Desktop {
  constructor(env) {
    this.env = env;
  }

  run(command, ...args) {
    return outputOf(command, args.map(String), { env: this.env });
  }

  xdotool(...args) {
    return this.run("xdotool", ...args);
  }

  /** The ids of the windows that the window manager manages. */
  async windows() {
    return (await this.run("xprop", "-root", "_NET_CLIENT_LIST")).match(/0x[\da-f]+/g) ?? [];
  }

  window() {
    return until(async () => (await this.windows()).at(-1), "a window");
  }

  async bounds(id) {
    const info = await this.run("xwininfo", "-id", id ?? (await this.window()));
    const field = (label) => Number(new RegExp(`${label}: +(-?\\d+)`).exec(info)[1]);
    return {
      x: field("Absolute upper-left X"),
      y: field("Absolute upper-left Y"),
      width: field("Width"),
      height: field("Height"),
    };
  }

  async setBounds({ x, y, width, height }, id) {
    await this.run("wmctrl", "-ir", id ?? (await this.window()), "-e", [0, x, y, width, height].join());
  }

  /** "normal", "maximized" or "minimized". */
  async state() {
    const flags = await this.run("xprop", "-id", await this.window(), "_NET_WM_STATE");
    return flags.includes("HIDDEN") ? "minimized" : flags.includes("MAXIMIZED") ? "maximized" : "normal";
  }

  async setMaximized(on) {
    await this.run(
      "wmctrl",
      "-ir",
      await this.window(),
      "-b",
      `${on ? "add" : "remove"},maximized_vert,maximized_horz`,
    );
  }

  /** Resolves once a window that is given by its id has the keyboard. */
  async activate(id) {
    await this.run("wmctrl", "-ia", id ?? (await this.window()));
    if (id) await until(async () => Number(await this.xdotool("getwindowfocus")) === Number(id), "the focus");
  }

  /** Drags with the real pointer. The window manager takes over part-way, so the pointer nudges until `hasBegun`. */
  async drag(from, by, hasBegun) {
    await this.xdotool("mousemove", from.x, from.y, "mousedown", 1);
    try {
      let step = 0;
      await until(async () => {
        const share = 0.25 + (step++ % 4) / 8;
        await this.xdotool("mousemove", Math.round(from.x + by.x * share), Math.round(from.y + by.y * share));
        return hasBegun();
      }, "the drag to begin");
      await this.xdotool("mousemove", from.x + by.x, from.y + by.y);
    } finally {
      await this.xdotool("mouseup", 1);
    }
  }

  /** How many native menus and submenus are on the screen. */
  async openMenus() {
    return (await this.menus()).length;
  }

  async menus() {
    const ids =
      (await this.run("xwininfo", "-root", "-children")).match(/(?<=^ +)0x[\da-f]+(?=.* \d{2,}x\d{2,})/gm) ?? [];
    // A window may be gone by the time it is asked about.
    const infos = await Promise.all(ids.map((id) => this.run("xwininfo", "-id", id).catch(() => "")));
    return ids.filter((_, at) => /IsViewable/.test(infos[at]) && /Override Redirect State: yes/.test(infos[at]));
  }

  async clipboardTypes() {
    return String(await this.clipboard("TARGETS")).split("\n");
  }

  clipboard(type = "UTF8_STRING") {
    const encoding = type.startsWith("image/") ? "buffer" : "utf8";
    return outputOf("xclip", ["-selection", "clipboard", "-o", "-t", type], { env: this.env, encoding, timeout: 3000 });
  }

  /** xclip stays behind to serve the content, until another program takes the clipboard or the display ends. */
  async offerClipboard(content, type) {
    const xclip = spawn("xclip", ["-selection", "clipboard", "-t", type], {
      env: this.env,
      stdio: ["pipe", "ignore", "ignore"],
    });
    xclip.stdin.end(content);
    await once(xclip, "exit");
  }

  /** Not for megabytes: xclip hands those over in parts, and meanwhile drops every other program's request. */
  async setClipboard(content, type = "UTF8_STRING") {
    await this.offerClipboard(content, type);
    await until(async () => Buffer.from(await this.clipboard(type)).equals(Buffer.from(content)), "the clipboard");
  }
}
