/**
 * The one way to call a function of Windows. In a prototype, `str16` takes a string as UTF-16, `void *` takes a buffer
 * or null, a handle is an `intptr_t`, and BOOL, DWORD and HRESULT are `int`, `uint32_t` and `int32_t`.
 */
import { Buffer } from "node:buffer";
import { win32 } from "node:path";
import { cached } from "../../../Model/cached.ts";
import { bestEffort } from "../../../Model/Failure.ts";
import { loadKoffi } from "../Koffi/loadKoffi.ts";

type Library = ReturnType<ReturnType<typeof loadKoffi>["load"]>;
export type WindowsCall<Result = number> = (...parameters: unknown[]) => Result;

export const INVALID_HANDLE = -1;

/** The numbers are those of winerror.h. The names are the ones that `toFailure` and the plans know from Linux. */
const ERRORS_BY_ERRNO: Readonly<Record<string, readonly number[]>> = {
  ENOENT: [2, 3, 15, 161],
  EACCES: [5, 65, 86, 225, 226, 740, 1326, 1920],
  EPERM: [1314],
  EEXIST: [80, 183],
  EXDEV: [17],
  EROFS: [19],
  ENOMEDIUM: [21, 1112],
  EIO: [23, 27, 29, 30, 31, 323, 483, 1117, 1392, 1393],
  EBUSY: [32, 33, 170, 303, 1224],
  ENOSPC: [39, 82, 112],
  EDQUOT: [1295],
  ENOTSUP: [1, 50, 120],
  EHOSTUNREACH: [51, 53, 59, 64, 67, 70, 71, 321, 362, 1222, 1231, 1232],
  ENODEV: [55, 433, 1167],
  ETIMEDOUT: [121],
  EINVAL: [87],
  EILSEQ: [123],
  ENAMETOOLONG: [111, 206],
  ENOTEMPTY: [145],
  EFBIG: [223],
  ENOTDIR: [267],
  ELOOP: [1921],
};

/**
 * Wine's system calls read a little past their arguments. koffi puts those at the very end of its stack, so the thread
 * would hang in the fault. On 64-bit Windows a function ignores extra arguments.
 */
const PADDING = [0, 0, 0, 0, 0, 0, 0, 0];

const libraries = new Map<string, Library>();
let lastError: WindowsCall | undefined;

/** False on other systems, and where koffi is missing. */
export function canCallWindows(): boolean {
  return process.platform === "win32" && bestEffort(bindLastError) !== undefined;
}

/** Binds at the first call, so a module can declare its functions on any system. `dll` has no extension. */
export function windowsCall<Result = number>(dll: string, prototype: string): WindowsCall<Result> {
  let call: WindowsCall<unknown> | undefined;
  return (...parameters) => {
    bindLastError();
    return (call ??= bindNow(dll, prototype))(...parameters) as Result;
  };
}

/** For a function that returns `failure` and sets the last error. Throws as `node:fs` does, with an errno's name. */
export function checkedCall(dll: string, prototype: string, failure = 0): WindowsCall {
  const call = windowsCall<number | bigint>(dll, prototype);
  return (...parameters) => {
    const result = Number(call(...parameters));
    if (result === failure) throw windowsError(lastError?.() ?? 0, prototype);
    return result;
  };
}

/** `number` is a Windows error, or an HRESULT, which may wrap one. */
export function windowsError(number: number, doing: string): Error & { code: string; windowsError: number } {
  const plain = number >>> 16 === 0x8007 ? number & 0xffff : number >>> 0;
  const code = Object.keys(ERRORS_BY_ERRNO).find((name) => ERRORS_BY_ERRNO[name]?.includes(plain)) ?? "UNKNOWN";
  const name = /(\w+)\(/.exec(doing)?.[1] ?? doing;
  const shown = plain > 0xffff ? `0x${plain.toString(16)}` : plain;
  return Object.assign(new Error(`${name}: Windows error ${shown}`), { code, windowsError: plain });
}

/** A path for kernel32's file functions: of any length, and with its last dot or space. The shell refuses this form. */
export function longPath(path: string): string {
  return win32.toNamespacedPath(path);
}

/** Undoes `longPath`. A volume that has no letter keeps the prefix, which is part of its name. */
export function plainPath(path: string): string {
  return path.replace(/^\\\\\?\\UNC\\/i, "\\\\").replace(/^\\\\\?\\(?=[a-z]:)/i, "");
}

/** Room for a function to write this many UTF-16 units. */
export function wideBuffer(length: number): Buffer {
  return Buffer.alloc(length * 2);
}

/** The UTF-16 text that starts at the byte `start`, up to its NUL. */
export function wideText(buffer: Buffer, start = 0): string {
  let end = start;
  while (end + 1 < buffer.length && buffer.readUInt16LE(end) !== 0) end += 2;
  return buffer.toString("utf16le", start, end);
}

function bindLastError(): WindowsCall {
  return (lastError ??= bindNow("kernel32", "uint32_t GetLastError()") as WindowsCall);
}

function bindNow(dll: string, prototype: string): WindowsCall<unknown> {
  // By its name alone, a DLL would also be looked for in the current folder, which can be any of the user's.
  const file = win32.join(process.env.SystemRoot ?? "C:\\Windows", "System32", `${dll}.dll`);
  const padding = PADDING.map(() => "int").join(", ");
  const padded = prototype.replace(/\)$/, `${prototype.endsWith("()") ? "" : ", "}${padding})`);
  const call: WindowsCall<unknown> = cached(libraries, dll, () => loadKoffi().load(file)).func(padded);
  return (...parameters) => call(...parameters, ...PADDING);
}
