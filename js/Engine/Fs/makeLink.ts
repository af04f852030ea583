import type { Buffer } from "node:buffer";
import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import { hasErrno } from "./files.ts";
import { UNSUPPORTED } from "./native.ts";
import { isUnsupportedByRclone } from "./rclone.ts";
import type { FileSystemTraits } from "./volume.ts";

/** Makes a symbolic link, or returns false where the volume cannot hold one. Only Windows heeds `type`. */
export function makeLink(
  text: string | Buffer,
  link: string,
  volume: FileSystemTraits,
  type?: fs.symlink.Type,
): boolean {
  if (volume.isGvfs) return false;
  try {
    fs.symlinkSync(text, toFsPath(link), type);
    return true;
  } catch (error) {
    if (hasErrno(error, "EPERM", ...UNSUPPORTED) || isUnsupportedByRclone(error, link)) return false;
    throw error;
  }
}
