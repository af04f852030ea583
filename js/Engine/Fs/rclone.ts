import { decodeBytes } from "../../Model/Bytes.ts";
import { bestEffort } from "../../Model/Failure.ts";
import { mountOf, mountTable } from "./mounts.ts";
import { hasErrno, linkText } from "./files.ts";

/**
 * Whether an error only means that an rclone mount lacks the call. rclone 1.60 gives EIO for all that it does not
 * implement: links, special files and extended attributes. `file` is a path or a descriptor.
 */
export function isUnsupportedByRclone(error: unknown, file: string | number): boolean {
  if (process.platform !== "linux" || !hasErrno(error, "EIO")) return false;
  const path = typeof file === "string" ? file : bestEffort(() => decodeBytes(linkText(`/proc/self/fd/${file}`)));
  return path !== undefined && mountOf(path, mountTable()).type === "fuse.rclone";
}
