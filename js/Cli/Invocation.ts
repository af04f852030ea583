/** The launcher's arguments, byte for byte. Node itself turns bytes that are not UTF-8 into U+FFFD. */
import { readFileSync, realpathSync } from "node:fs";
import { decodeBytes, toFsPath } from "../Model/Bytes.ts";

export function exactArguments(): string[] {
  const args = process.argv.slice(2);
  if (process.platform !== "linux" || !args.some((arg) => arg.includes("\ufffd"))) return args;
  return decodeBytes(readFileSync("/proc/self/cmdline")).split("\0").slice(0, -1).slice(-args.length);
}

export function exactRealPath(path: string): string {
  return decodeBytes(realpathSync.native(toFsPath(path), "buffer"));
}

/** npm runs a script in the package's folder, and leaves the user's in INIT_CWD. */
export function returnToUsersFolder(root: string): void {
  const { INIT_CWD, npm_lifecycle_event: script } = process.env;
  // Every descendant of npm inherits both variables, so they count only if we are still in the package's folder.
  if (INIT_CWD && (script === "start" || script === "dev") && exactRealPath(".") === root) process.chdir(INIT_CWD);
}
