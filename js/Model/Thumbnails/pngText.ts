/** The texts in a PNG, where a thumbnail says which file it shows. */
import { Buffer } from "node:buffer";

const SIGNATURE_BYTES = 8;
const AFTER_HEADER = 33;
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;

/** Undefined unless the file is whole. */
export function readPngTexts(png: Buffer): Map<string, string> | undefined {
  const texts = new Map<string, string>();
  for (let at = SIGNATURE_BYTES; at + FRAME_BYTES <= png.length; at += FRAME_BYTES + png.readUInt32BE(at)) {
    const type = png.toString("latin1", at + 4, at + 8);
    if (type === "IEND") return texts;
    if (type !== "tEXt") continue;
    const [key = "", value = ""] = png.toString("latin1", at + 8, at + 8 + png.readUInt32BE(at)).split("\0");
    texts.set(key, value);
  }
  return undefined;
}

export function withPngTexts(png: Uint8Array, texts: Readonly<Record<string, string>>): Buffer {
  const chunks = Object.entries(texts).map(([key, value]) => {
    const chunk = Buffer.from(`\0\0\0\0tEXt${key}\0${value}\0\0\0\0`, "latin1");
    chunk.writeUInt32BE(chunk.length - FRAME_BYTES);
    chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
    return chunk;
  });
  return Buffer.concat([png.subarray(0, AFTER_HEADER), ...chunks, png.subarray(AFTER_HEADER)]);
}

/** Node has this only from version 22. */
function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
