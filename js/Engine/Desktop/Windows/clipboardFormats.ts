/** The bytes of the formats in which Windows' programs put files and pictures on the clipboard. */
import { Buffer } from "node:buffer";
import { win32 } from "node:path";
import { plainPath } from "../../Fs/Windows/calls.ts";
import type { ClipboardFileList, ClipboardMode } from "../Clipboard/protocol.ts";

/** DROPFILES: where the names start, a point and a flag for drops, and whether the names are UTF-16. */
const DROP_FILES = { bytes: 20, isWide: 16 };
const [COPY, MOVE, LINK] = [1, 2, 4];
/** Where the first name lies in a FILEGROUPDESCRIPTORW. */
const FIRST_VIRTUAL_NAME = 76;
const BITMAP = { fileHeaderBytes: 14, oldHeaderBytes: 40, depth: 14, compression: 16, colours: 32, withMasks: 3 };
const FULL_PATH = /^([a-z]:\\|\\\\[^\\?.][^\\]*\\[^\\])/i;

export function dropFilesOf(paths: string[]): Buffer {
  const header = Buffer.alloc(DROP_FILES.bytes);
  header.writeUInt32LE(DROP_FILES.bytes);
  header.writeUInt32LE(1, DROP_FILES.isWide);
  return Buffer.concat([header, Buffer.from(`${paths.join("\0")}\0\0`, "utf16le")]);
}

/** The values that Explorer writes. */
export function dropEffectOf(mode: ClipboardMode): Buffer {
  return Buffer.of(mode === "cut" ? MOVE : COPY | LINK, 0, 0, 0);
}

/** Files are cut only if moving is all that their source wants. With one name that is no full path, none is taken. */
export function filesIn(
  drop: Buffer,
  effect: Buffer | undefined,
  decodeAnsi: (text: Buffer) => string,
): ClipboardFileList | undefined {
  if (drop.length < DROP_FILES.bytes || drop.readUInt32LE() < DROP_FILES.bytes) return undefined;
  const names = drop.subarray(drop.readUInt32LE());
  const text = drop.readUInt32LE(DROP_FILES.isWide) ? names.toString("utf16le") : decodeAnsi(names);
  // A name without its NUL has been cut off, and might be that of another file.
  const complete = text.split("\0").slice(0, -1);
  const end = complete.indexOf("");
  const paths = (end < 0 ? complete : complete.slice(0, end)).map((name) =>
    plainPath(name.replaceAll("/", "\\")).replace(/^[a-z]:/, (drive) => drive.toUpperCase()),
  );
  const mode = ((effect?.[0] ?? 0) & (COPY | MOVE)) === MOVE ? "cut" : "copy";
  const refused = paths.find((path) => !FULL_PATH.test(path));
  return refused === undefined ? { mode, paths } : { mode, paths: [], refused };
}

/**
 * The first name that a file is to get in place of its own, as one in the Recycle Bin does. A paste cannot rename, and
 * would lose that name.
 */
export function firstNewNameIn(map: Buffer, paths: string[]): string | undefined {
  const names = map.toString("utf16le").split("\0", paths.length);
  return names.find((name, at) => name !== "" && win32.basename(name) !== win32.basename(paths[at] ?? ""));
}

/** The first of the files that exist only inside a program, as a mail's attachments do. */
export function virtualNameIn(descriptors: Buffer): string {
  return descriptors.toString("utf16le", FIRST_VIRTUAL_NAME).split("\0", 1).join("");
}

/** CF_DIB is a BMP file without the first header. */
export function bitmapFileOf(dib: Buffer): Buffer | undefined {
  if (dib.length < BITMAP.oldHeaderBytes) return undefined;
  const [headerBytes, depth] = [dib.readUInt32LE(), dib.readUInt16LE(BITMAP.depth)];
  const hasMasks = headerBytes === BITMAP.oldHeaderBytes && dib.readUInt32LE(BITMAP.compression) === BITMAP.withMasks;
  const colours = dib.readUInt32LE(BITMAP.colours) || (depth <= 8 ? 2 ** depth : 0);
  const pixels = headerBytes + (hasMasks ? 12 : 0) + 4 * colours;
  if (pixels > dib.length) return undefined;
  const header = Buffer.alloc(BITMAP.fileHeaderBytes);
  header.write("BM");
  header.writeUInt32LE(header.length + dib.length, 2);
  header.writeUInt32LE(header.length + pixels, 10);
  return Buffer.concat([header, dib]);
}
