/** A system-wide shortcut. */

const RUNTIME_NAMES: Readonly<Record<string, string>> = { Control: "Ctrl", Meta: "Command" };
const USABLE = /^(?=Control|Meta|Alt)(\w+\+)+([A-Z\d]|F\d+|Space|Comma|Period|Home|End|Page(Up|Down)|Insert|Arrow\w+)$/;

/** Whether the runtime knows the key, and grabbing it system-wide does not interfere with typing. */
export function isUsableHotkey(chord: string, os: string): boolean {
  // On Linux NW.js 0.87 takes a shortcut with Super from the other programs, and then never reports it.
  return USABLE.test(chord) && !(os === "linux" && chord.includes("Meta"));
}

/** Wayland does not allow global shortcuts, and NW.js 0.87 crashes if it is asked for one. */
export function hasHotkeys(os: string, env: NodeJS.ProcessEnv): boolean {
  return os !== "linux" || !env.WAYLAND_DISPLAY;
}

/** Returns a function that releases the shortcut, or undefined if the system refused it. */
export function takeHotkey(chord: string, onPress: () => void): (() => void) | undefined {
  const key = chord.replace(/\w+/g, (part) => RUNTIME_NAMES[part] ?? part);
  let isRefused = false;
  const shortcut = new nw.Shortcut({ key, active: onPress, failed: () => (isRefused = true) });
  // `failed` is called before this returns.
  nw.App.registerGlobalHotKey(shortcut);
  return isRefused ? undefined : (): void => nw.App.unregisterGlobalHotKey(shortcut);
}
