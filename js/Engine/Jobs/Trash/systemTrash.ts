/** The trash of macOS and of Windows. The path travels in the environment, never inside a script. */
import { spawnSync, type SpawnSyncOptionsWithStringEncoding, type SpawnSyncReturns } from "node:child_process";
import path from "node:path";
import { FailureError } from "../../../Model/Failure.ts";

type Run = (
  command: string,
  parameters: string[],
  options: SpawnSyncOptionsWithStringEncoding,
) => Pick<SpawnSyncReturns<string>, "status" | "stdout" | "stderr" | "error">;

export interface SystemTrash {
  /** Whether the system says where the item went, so that it can be brought back. */
  canUndo: boolean;
  /** Returns the item's new place, if known. Throws "no-trash" where the volume has none. */
  put(item: string): string | undefined;
}

const NO_TRASH = "no-trash";

/** 3328 is NSFeatureUnsupportedError. */
const MAC_SCRIPT = `
const item = $.NSProcessInfo.processInfo.environment.objectForKey("FILE_EXPLORER_ITEM");
const place = $(), error = $();
const isDone = $.NSFileManager.defaultManager.trashItemAtURLResultingItemURLError($.NSURL.fileURLWithPath(item), place, error);
if (!isDone && Number(error.code) !== 3328) throw new Error(error.localizedDescription.js);
isDone ? place.path.js : "${NO_TRASH}";`;

/** Only fixed drives have a Recycle Bin. With AllDialogs, Windows warns before it destroys what is too large for it. */
const WINDOWS_SCRIPT = [
  "$ErrorActionPreference = 'Stop'",
  "$item = $env:FILE_EXPLORER_ITEM",
  `if ($item.StartsWith('\\\\') -or ([IO.DriveInfo]$item.Substring(0, 1)).DriveType -ne 'Fixed') { '${NO_TRASH}'; exit }`,
  "Add-Type -AssemblyName Microsoft.VisualBasic",
  "$method = if ([IO.Directory]::Exists($item)) { 'DeleteDirectory' } else { 'DeleteFile' }",
  "[Microsoft.VisualBasic.FileIO.FileSystem]::$method($item, 'AllDialogs', 'SendToRecycleBin', 'ThrowException')",
].join("; ");

/** Undefined on systems that follow the freedesktop.org specification. */
export function systemTrash(platform: string, run: Run = spawnSync): SystemTrash | undefined {
  if (platform !== "darwin" && platform !== "win32") return undefined;
  const isMac = platform === "darwin";
  const powershell = path.win32.join(
    process.env.SystemRoot ?? "C:\\Windows",
    "System32/WindowsPowerShell/v1.0/powershell.exe",
  );
  const [command, parameters] = isMac
    ? ["/usr/bin/osascript", ["-l", "JavaScript", "-e", MAC_SCRIPT]]
    : [powershell, ["-NoProfile", "-NonInteractive", "-Command", WINDOWS_SCRIPT]];
  return {
    canUndo: isMac,
    put(item) {
      const env = { ...process.env, FILE_EXPLORER_ITEM: item };
      const { status, stdout, stderr, error } = run(command, parameters, { env, encoding: "utf8", windowsHide: true });
      if (status !== 0) throw new FailureError("unknown", item, error?.message ?? stderr.trim());
      const answer = stdout.replace(/\r?\n$/, "");
      if (answer === NO_TRASH) throw new FailureError("no-trash", item);
      return isMac ? answer : undefined;
    },
  };
}
