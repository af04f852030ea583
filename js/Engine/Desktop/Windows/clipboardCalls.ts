/** Reading and writing Windows' clipboard, which one program at a time may have open. */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { checkedCall, longPath, wideBuffer, wideText, windowsCall, plainPath } from "../../Fs/Windows/calls.ts";
import { withHiddenWindow } from "./hiddenWindow.ts";

const OpenClipboard = windowsCall("user32", "int OpenClipboard(intptr_t)");
const CloseClipboard = windowsCall("user32", "int CloseClipboard()");
const EmptyClipboard = checkedCall("user32", "int EmptyClipboard()");
const GetClipboardOwner = windowsCall("user32", "intptr_t GetClipboardOwner()");
const GetOpenClipboardWindow = windowsCall("user32", "intptr_t GetOpenClipboardWindow()");
const GetClipboardData = windowsCall("user32", "intptr_t GetClipboardData(uint32_t)");
const SetClipboardData = windowsCall("user32", "intptr_t SetClipboardData(uint32_t, intptr_t)");
const IsClipboardFormatAvailable = windowsCall("user32", "int IsClipboardFormatAvailable(uint32_t)");
const RegisterClipboardFormatW = checkedCall("user32", "uint32_t RegisterClipboardFormatW(str16)");
const GlobalAlloc = checkedCall("kernel32", "intptr_t GlobalAlloc(uint32_t, size_t)");
const GlobalFree = windowsCall("kernel32", "intptr_t GlobalFree(intptr_t)");
const GlobalLock = windowsCall("kernel32", "intptr_t GlobalLock(intptr_t)");
const GlobalUnlock = windowsCall("kernel32", "int GlobalUnlock(intptr_t)");
const GlobalSize = windowsCall("kernel32", "size_t GlobalSize(intptr_t)");
const copyTo = windowsCall("kernel32", "void RtlMoveMemory(intptr_t, void *, size_t)");
const copyFrom = windowsCall("kernel32", "void RtlMoveMemory(void *, intptr_t, size_t)");
const GetLongPathNameW = windowsCall("kernel32", "uint32_t GetLongPathNameW(str16, void *, uint32_t)");

/** Counts the changes of the clipboard. */
export const clipboardSequence = windowsCall("user32", "uint32_t GetClipboardSequenceNumber()");

const MOVEABLE = 2;
const PATH_LENGTH = 32_768;
const FORMATS = {
  files: 15,
  dropEffect: "Preferred DropEffect",
  newNames: "FileNameMapW",
  virtualFiles: "FileGroupDescriptorW",
  text: 13,
  png: "PNG",
  bitmap: 8,
};

export type Format = keyof typeof FORMATS;
export type ClipboardData = Partial<Record<Format, Buffer>>;

function numberOf(format: Format): number {
  const known = FORMATS[format];
  return typeof known === "number" ? known : RegisterClipboardFormatW(known);
}

export function isOnClipboard(format: Format): boolean {
  return IsClipboardFormatAvailable(numberOf(format)) !== 0;
}

export function isClipboardOpen(): boolean {
  return Number(GetOpenClipboardWindow()) !== 0;
}

/** Undefined if the item cannot be reached. The drive is first asked without blocking, since a server may not answer. */
export async function longNameOf(path: string): Promise<string | undefined> {
  if (!(await fs.promises.lstat(path).catch(() => undefined))) return undefined;
  const long = wideBuffer(PATH_LENGTH);
  if (GetLongPathNameW(longPath(path), long, PATH_LENGTH) === 0) return undefined;
  return plainPath(wideText(long));
}

/** Undefined if another program has the clipboard open. This may wait for the program that supplies the data. */
export function readClipboard(formats: Format[]): ClipboardData | undefined {
  const available = formats.filter(isOnClipboard);
  if (available.length === 0) return {};
  if (!OpenClipboard(0)) return undefined;
  try {
    return Object.fromEntries(available.map((format) => [format, bytesOf(GetClipboardData(numberOf(format)))]));
  } finally {
    CloseClipboard();
  }
}

/**
 * Replaces the content; with `replacing`, only if that is still its sequence number. Gives the new sequence number,
 * "busy" if another program has the clipboard open, or "taken" if it holds something else. The data outlasts us.
 */
export function writeClipboard(data: ClipboardData, replacing?: number): number | "busy" | "taken" {
  // Windows sends messages to the owner and waits, so the owner goes as soon as the data is in place.
  return withHiddenWindow({ hearsBroadcasts: false }, (owner) => {
    if (!OpenClipboard(owner)) return "busy";
    try {
      if (replacing !== undefined && replacing !== clipboardSequence()) return "taken";
      EmptyClipboard();
      for (const [format, bytes] of Object.entries(data)) put(format as Format, bytes);
    } finally {
      CloseClipboard();
    }
    const sequence = clipboardSequence();
    return Number(GetClipboardOwner()) === owner ? sequence : "taken";
  });
}

function put(format: Format, bytes: Buffer): void {
  const memory = GlobalAlloc(MOVEABLE, bytes.length);
  copyTo(GlobalLock(memory), bytes, bytes.length);
  GlobalUnlock(memory);
  if (!SetClipboardData(numberOf(format), memory)) GlobalFree(memory);
}

function bytesOf(memory: number): Buffer | undefined {
  const start = memory && GlobalLock(memory);
  if (!start) return undefined;
  const bytes = Buffer.alloc(Number(GlobalSize(memory)));
  copyFrom(bytes, start, bytes.length);
  GlobalUnlock(memory);
  return bytes;
}
