/** getdents64 and statx, called directly: Node's own calls take more than twice as long as du. */
import { getSystemErrorName } from "node:util";

/** Where a record has its length, type and name; and the type of a folder. */
export const DIRENT = { length: 16, type: 18, name: 19, folder: 4 };
/** statx writes this many words of 32 bits, and all that is asked for is in the first `DETAIL_WORDS`. */
export const STATX_WORDS = 64;
export const DETAIL_WORDS = 36;
export const AT_FDCWD = -100;
const WANT_TYPE_LINKS_TIMES_INODE_SIZES = 0x7c5;
const NO_FOLLOW_NO_AUTOMOUNT = 0x900;

/** Each throws as `node:fs` does. A name that is given as bytes ends with a zero. */
export interface LinuxCalls {
  readEntries(this: void, folder: number, records: Uint8Array): number;
  /** The bare call, which does not throw: it gives 0, or -1 and leaves the cause in `koffi.errno()`. */
  statx(
    this: void,
    folder: number,
    name: Uint8Array | string,
    flags: number,
    wanted: number,
    result: Uint8Array,
  ): number;
  look(folder: number, name: Uint8Array, flags: number, result: Uint32Array): void;
  open(folder: number, name: Uint8Array, flags: number): number;
  close(descriptor: number): void;
}

/** Throws where the C library lacks the calls. */
export function linuxCalls(koffi: typeof import("koffi")): LinuxCalls {
  const libc = koffi.load("libc.so.6");
  const getdents = libc.func("long getdents64(int, void *, size_t)");
  const statx = libc.func("int statx(int, void *, int, unsigned int, void *)");
  const openat = libc.func("int openat(int, void *, int)");

  function checked(outcome: unknown): number {
    if ((outcome as number) >= 0) return outcome as number;
    const code = getSystemErrorName(-koffi.errno());
    throw Object.assign(new Error(code), { code });
  }

  return {
    readEntries: (folder, records) => checked(getdents(folder, records, records.length)),
    statx,
    look: (folder, name, flags, result) =>
      void checked(statx(folder, name, NO_FOLLOW_NO_AUTOMOUNT | flags, WANT_TYPE_LINKS_TIMES_INODE_SIZES, result)),
    open: (folder, name, flags) => checked(openat(folder, name, flags)),
    close: libc.func("int close(int)"),
  };
}
