/** Giving an item on GVfs a new name in its folder with `gio rename`, for the backends whose rename(2) is faulty. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { hasStrayBytes } from "../../Model/Bytes.ts";
import { bestEffort, errnoOf, FailureError } from "../../Model/Failure.ts";
import { GVFS_SHARE, mountOf, mountTable } from "./mounts.ts";

/** The protocol of the GVfs share that holds the item, such as "mtp" or "dav". */
export function gvfsSchemeOf(item: string): string | undefined {
  if (!item.includes(":host=")) return undefined;
  const { type, device } = mountOf(item, mountTable());
  return type === GVFS_SHARE ? device.split(":")[0] : undefined;
}

/** False if gio is not installed, or cannot be given these names. It takes "-x" for an option even after "--". */
export function renameWithGio(item: string, name: string): boolean {
  if (name.startsWith("-") || hasStrayBytes(item + name)) return false;
  const { error, status, stderr } = spawnSync("gio", ["rename", item, name], { encoding: "utf8" });
  if (errnoOf(error) === "ENOENT") return false;
  if (status !== 0) throw new FailureError("unknown", item, error?.message ?? stderr.trim());
  // The kernel has not seen the rename, and caches the old name for a second. Trying to make a hard link there forces a
  // new lookup, and changes nothing, because GVfs has no hard links.
  bestEffort(() => fs.linkSync(path.join(path.dirname(item), name), item));
  return true;
}
