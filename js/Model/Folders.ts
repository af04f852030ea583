import { posix, win32 } from "node:path";

export interface Folders {
  home: string;
  /** Settings. */
  config: string;
  /** The journal, and other data that survives a restart but is not a setting. */
  state: string;
}

/** The folder that an XDG variable names. The specification says to ignore a relative path. */
export function baseFolder(variable: string | undefined, home: string, usual: string): string {
  return variable?.startsWith("/") ? variable : posix.join(home, usual);
}

export function foldersFor(platform: string, env: NodeJS.ProcessEnv, home: string): Folders {
  if (platform === "win32") {
    const within = (base: string | undefined, fallback: string): string =>
      win32.join(base || win32.join(home, "AppData", fallback), "File Explorer");
    return { home, config: within(env.APPDATA, "Roaming"), state: within(env.LOCALAPPDATA, "Local") };
  }
  const within = (base: string | undefined, usual: string): string =>
    posix.join(baseFolder(base, home, platform === "darwin" ? "Library/Application Support" : usual), "file-explorer");
  return { home, config: within(env.XDG_CONFIG_HOME, ".config"), state: within(env.XDG_STATE_HOME, ".local/state") };
}
