import { withKoffi } from "../../Fs/withKoffi.ts";
import { type FolderAccess, portableAccess } from "./FolderAccess.ts";
import { linuxAccess } from "./linuxAccess.ts";

let access: FolderAccess | undefined;

/** Node's calls do the same more slowly. */
export function fastestAccess(): FolderAccess {
  return (access ??= withKoffi(linuxAccess) ?? portableAccess);
}
