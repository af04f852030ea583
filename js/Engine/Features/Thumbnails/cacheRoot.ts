import { posix, win32 } from "node:path";
import { baseFolder } from "../../../Model/Folders.ts";

/** macOS and Windows have no cache to share, so there it is the program's own. */
export function cacheRoot(platform: string, env: Readonly<Record<string, string | undefined>>, home: string): string {
  if (platform === "win32") {
    return win32.join(env.LOCALAPPDATA || win32.join(home, "AppData", "Local"), "File Explorer", "thumbnails");
  }
  const usual = platform === "darwin" ? "Library/Caches/file-explorer" : ".cache";
  return posix.join(baseFolder(env.XDG_CACHE_HOME, home, usual), "thumbnails");
}
