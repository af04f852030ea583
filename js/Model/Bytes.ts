/**
 * On Linux a name is bytes and need not be UTF-8. Each stray byte travels through the program as the lone
 * surrogate U+DC80..U+DCFF, which no valid text contains, so decoding and encoding give back the same bytes.
 */
import { Buffer } from "node:buffer";

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

export function hasStrayBytes(text: string): boolean {
  return ESCAPED_BYTE.test(text);
}

export function decodeBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return decodeRange(buffer, 0, buffer.length);
}

export function decodeRange(buffer: Buffer, start: number, end: number): string {
  const text = buffer.toString("utf8", start, end);
  return text.includes("\ufffd") ? decodeWithEscapes(buffer.subarray(start, end)) : text;
}

export function encodeBytes(text: string): Buffer {
  if (!hasStrayBytes(text)) return Buffer.from(text);
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}

/** The form in which every path is handed to `node:fs`. Windows names are UTF-16, so they need no conversion. */
export function toFsPath(path: string): string | Buffer {
  return process.platform !== "win32" && hasStrayBytes(path) ? encodeBytes(path) : path;
}

/** Percent-encodes the bytes of a path, leaving slashes, as file URLs and trash records need. */
export function percentEncode(path: string): string {
  return encodeBytes(path)
    .toString("latin1")
    .replace(/[^\w.~/-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

export function percentDecode(text: string): string {
  const bytes = encodeBytes(text)
    .toString("latin1")
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decodeBytes(Buffer.from(bytes, "latin1"));
}

function decodeWithEscapes(bytes: Buffer): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const lead = bytes.readUInt8(at);
    const sequence = bytes.subarray(at, at + (lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4));
    const character = sequence.toString();
    const isValid = sequence.equals(Buffer.from(character));
    text += isValid ? character : String.fromCharCode(ESCAPE_BASE + lead);
    at += isValid ? sequence.length : 1;
  }
  return text;
}
