import { setTimeout as sleep } from "node:timers/promises";
import x11 from "x11";

const MAP_EVENTS = x11.eventMask.SubstructureNotify;
/** The keys that X11 names otherwise than a chord does. */
const X11_NAMES = {
  ...{ Control: "Control_L", Shift: "Shift_L", Alt: "Alt_L", Meta: "Super_L", ContextMenu: "Menu" },
  ...{ ArrowUp: "Up", ArrowDown: "Down", ArrowLeft: "Left", ArrowRight: "Right", PageUp: "Prior", PageDown: "Next" },
  ...{ Enter: "Return", Backspace: "BackSpace", Space: "space", Plus: "plus", Minus: "minus", Equal: "equal" },
  ...{ Comma: "comma", Period: "period" },
};

const ask = (request) =>
  new Promise((resolve, reject) => request((error, result) => (error ? reject(error) : resolve(result), true)));

/**
 * The display's keyboard and mouse, by way of XTEST. Unlike Playwright's input, this reaches native menus and the
 * runtime's own shortcuts, and does not wait for the page. Unlike xdotool, it needs no process for each key.
 */
export class InputDevices {
  #client;
  #root;
  #xtest;
  /** By keysym: `{ code, isShifted }`. */
  #keys = new Map();
  #popups = new Set();

  static async open(name) {
    const devices = new InputDevices();
    await devices.#connect(name);
    return devices;
  }

  /** Presses a chord such as "Control+Shift+N". */
  press(chord) {
    const modifiers = chord.split("+");
    const name = modifiers.pop();
    this.#holding(modifiers, () => this.#tap(this.#keyNamed(name.length === 1 ? name.toLowerCase() : name)));
  }

  canType(character) {
    return /^[ -~]$/.test(character);
  }

  type(character) {
    this.#tap(this.#keys.get(character.codePointAt(0)));
  }

  moveTo({ x, y }) {
    this.#xtest.FakeInput(this.#xtest.MotionNotify, 0, 0, this.#root, Math.round(x), Math.round(y));
  }

  click(point, { button = 1, count = 1, modifiers = [] } = {}) {
    this.moveTo(point);
    this.#holding(modifiers, () => {
      for (let step = 0; step < 2 * count; step++) this.#setButton(button, step % 2 === 0);
    });
  }

  async drag(from, to, modifiers) {
    const STEPS = 6;
    this.moveTo(from);
    this.#setButton(1, true);
    for (let step = 1; step <= STEPS; step++) {
      await sleep(20);
      this.moveTo({ x: from.x + ((to.x - from.x) * step) / STEPS, y: from.y + ((to.y - from.y) * step) / STEPS });
    }
    this.#holding(modifiers, () => {
      this.moveTo({ x: to.x + 1, y: to.y });
      this.#setButton(1, false);
    });
  }

  /** Whether a native menu, or the list of a `<select>`, is on the screen. */
  async isMenuOpen() {
    const [type, menu] = await Promise.all(
      ["_NET_WM_WINDOW_TYPE", "_NET_WM_WINDOW_TYPE_MENU"].map((name) =>
        ask((done) => this.#client.InternAtom(false, name, done)),
      ),
    );
    for (const id of this.#popups) {
      // The window may be gone by now.
      const property = await ask((done) => this.#client.GetProperty(0, id, type, 0, 0, 1, done)).catch(() => {});
      if (property?.data.length && property.data.readUInt32LE(0) === menu) return true;
    }
    return false;
  }

  async #connect(name) {
    const display = await ask((done) => x11.createClient({ display: name, shm: false }, done));
    const { client, min_keycode: first, max_keycode: last } = display;
    this.#client = client;
    this.#root = display.screen[0].root;
    this.#xtest = await ask((done) => client.require("xtest", done));
    const mapping = await ask((done) => client.GetKeyboardMapping(first, last - first, done));
    for (const level of [0, 1]) {
      for (const [index, symbols] of mapping.entries()) {
        const isKnown = this.#keys.has(symbols[level]);
        if (!isKnown) this.#keys.set(symbols[level], { code: first + index, isShifted: level === 1 });
      }
    }
    client.ChangeWindowAttributes(this.#root, { eventMask: MAP_EVENTS });
    client.on("event", ({ name, wid, overrideRedirect }) => {
      if (name === "MapNotify" && overrideRedirect) this.#popups.add(wid);
      if (name === "UnmapNotify") this.#popups.delete(wid);
    });
  }

  #keyNamed(name) {
    const symbol = name.length === 1 ? name.codePointAt(0) : x11.keySyms[`XK_${X11_NAMES[name] ?? name}`]?.code;
    const key = this.#keys.get(symbol);
    if (!key) throw new Error(`The keyboard has no key ${name}.`);
    return key;
  }

  #tap({ code, isShifted }) {
    this.#holding(isShifted ? ["Shift"] : [], () => [true, false].forEach((isDown) => this.#setKey(code, isDown)));
  }

  #holding(modifiers, act) {
    const codes = modifiers.map((name) => this.#keyNamed(name).code);
    for (const code of codes) this.#setKey(code, true);
    act();
    for (const code of codes) this.#setKey(code, false);
  }

  #setKey(code, isDown) {
    this.#xtest.FakeInput(isDown ? this.#xtest.KeyPress : this.#xtest.KeyRelease, code, 0, this.#root, 0, 0);
  }

  #setButton(button, isDown) {
    this.#xtest.FakeInput(isDown ? this.#xtest.ButtonPress : this.#xtest.ButtonRelease, button, 0, this.#root, 0, 0);
  }
}
