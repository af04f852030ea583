/** System calls that Node lacks. Each is undefined where the system, or koffi itself, does not offer it. */
import { Buffer } from "node:buffer";
import util from "node:util";
import { encodeBytes, hasStrayBytes } from "../../Model/Bytes.ts";
import { bestEffort } from "./files.ts";
import { loadKoffi } from "./withKoffi.ts";

type Argument = number | bigint | string | Uint8Array | BigInt64Array | null;
/** Throws as `node:fs` does, with the errno's name as `code`. */
type SystemCall = (...parameters: Argument[]) => number;

export const AT_FDCWD = -100;

const IS_64_BIT = ["x64", "arm64"].includes(process.arch);
const LIBRARIES: Partial<Record<string, string>> = { linux: "libc.so.6", darwin: "libSystem.B.dylib" };

const library = IS_64_BIT ? LIBRARIES[process.platform] : undefined;
const koffi = library ? bestEffort(loadKoffi) : undefined;
const libc = library ? bestEffort(() => koffi?.load(library)) : undefined;

function bind(platform: NodeJS.Platform, prototype: string): SystemCall | undefined {
  const call = platform === process.platform ? bestEffort(() => libc?.func(prototype)) : undefined;
  if (!call || !koffi) return undefined;
  return (...parameters) => {
    const result = Number(call(...parameters));
    if (result >= 0) return result;
    const code = util.getSystemErrorName(-koffi.errno());
    throw Object.assign(new Error(`${code}: ${prototype}`), { code });
  };
}

export function cString(text: string): string | Buffer {
  return hasStrayBytes(text) ? encodeBytes(`${text}\0`) : text;
}

export const native = {
  renameat2: bind("linux", "int renameat2(int, const char *, int, const char *, unsigned int)"),
  syncfs: bind("linux", "int syncfs(int)"),
  syncFileRange: bind("linux", "int sync_file_range(int, int64_t, int64_t, unsigned int)"),
  copyFileRange: bind("linux", "int64_t copy_file_range(int, void *, int, void *, size_t, unsigned int)"),
  fadvise: bind("linux", "int posix_fadvise(int, int64_t, int64_t, int)"),
  ioctl: bind("linux", "int ioctl(int, unsigned long, int)"),
  lseek: bind("linux", "int64_t lseek(int, int64_t, int)"),
  poll: bind("linux", "int poll(void *, unsigned long, int)"),
  statfs: bind("linux", "int statfs(const char *, void *)"),
  mknod: bind("linux", "int mknod(const char *, unsigned int, uint64_t)"),
  statx: bind("linux", "int statx(int, const char *, int, unsigned int, void *)"),
  futimens: bind("linux", "int futimens(int, void *)"),
  utimensat: bind("linux", "int utimensat(int, const char *, void *, int)"),
  flistxattr: bind("linux", "int64_t flistxattr(int, void *, size_t)"),
  fgetxattr: bind("linux", "int64_t fgetxattr(int, const char *, void *, size_t)"),
  fsetxattr: bind("linux", "int fsetxattr(int, const char *, void *, size_t, int)"),
  renamexNp: bind("darwin", "int renamex_np(const char *, const char *, unsigned int)"),
  fcopyfile: bind("darwin", "int fcopyfile(int, int, void *, unsigned int)"),
};

/** How a file system or a kernel says that it lacks a feature. */
export const UNSUPPORTED = ["ENOTSUP", "EOPNOTSUPP", "ENOSYS", "EINVAL", "ENOTTY"];
/** rclone 1.60 answers EIO. If a drive really is failing, whatever is done instead of the link fails too. */
export const NO_HARD_LINKS = [...UNSUPPORTED, "EPERM", "EMLINK", "EIO"];
