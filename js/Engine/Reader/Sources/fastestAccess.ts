import { createRequire } from "node:module";
import { bestEffort } from "../../System/files.ts";
import { type FolderAccess, portableAccess } from "./FolderAccess.ts";
import { linuxAccess } from "./linuxAccess.ts";

let access: FolderAccess | undefined;

/** Without koffi, or with an unusual C library, Node's calls do the same more slowly. */
export function fastestAccess(): FolderAccess {
  const direct = (): FolderAccess => linuxAccess(createRequire(__filename)("koffi") as typeof import("koffi"));
  return (access ??= (process.platform === "linux" ? bestEffort(direct) : undefined) ?? portableAccess);
}
