/** A shortcut that works in every program. */

const RUNTIME_NAMES: Readonly<Record<string, string>> = { Control: "Ctrl", Meta: "Command" };
const USABLE = /^(?=Control|Meta|Alt)(\w+\+)+([A-Z\d]|F\d+|Space|Comma|Period|Home|End|Page(Up|Down)|Insert|Arrow\w+)$/;

/** Whether the runtime knows the key, and taking it from all programs leaves typing alone. */
export function isUsableHotkey(chord: string, os: string): boolean {
  // On Linux NW.js 0.87 takes a shortcut with Super from the other programs, and then never reports it.
  return USABLE.test(chord) && !(os === "linux" && chord.includes("Meta"));
}

/** Wayland gives no program another's keys, and NW.js 0.87 crashes if it is asked to. */
export function hasHotkeys(os: string, env: NodeJS.ProcessEnv): boolean {
  return os !== "linux" || !env.WAYLAND_DISPLAY;
}

/** Returns how to give the keys back, or nothing if the system refused them. */
export function takeHotkey(chord: string, onPress: () => void): (() => void) | undefined {
  const key = chord.replace(/\w+/g, (part) => RUNTIME_NAMES[part] ?? part);
  let isRefused = false;
  const shortcut = new nw.Shortcut({ key, active: onPress, failed: () => (isRefused = true) });
  // A failure is told before this returns.
  nw.App.registerGlobalHotKey(shortcut);
  return isRefused ? undefined : (): void => nw.App.unregisterGlobalHotKey(shortcut);
}
