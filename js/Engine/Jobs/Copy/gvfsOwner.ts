import { spawnSync } from "node:child_process";

const OWNER_ATTRIBUTES = "unix::uid,unix::gid,owner::user,owner::group";
const TIMEOUT_MS = 30_000;

/** Through its mount GVfs shows every file as the user's own. `gio` tells the real owner, though it cannot set one. */
export function haveOtherOwnersOnGvfs(file: string, otherFile: string): boolean {
  const owner = ownerOf(file);
  return owner !== undefined && owner !== ownerOf(otherFile);
}

/** Undefined where the server does not say, or `gio` is missing. */
function ownerOf(file: string): string | undefined {
  const parameters = ["info", `--attributes=${OWNER_ATTRIBUTES}`, "--", file];
  const { status, stdout } = spawnSync("gio", parameters, { encoding: "utf8", timeout: TIMEOUT_MS });
  return status === 0 ? stdout.match(/^ {2}(unix|owner)::.*$/gm)?.join() : undefined;
}
