/** The text chunks of a PNG, in which a thumbnail records which file it shows. */
import { Buffer } from "node:buffer";
import { inflateSync } from "node:zlib";
import { bestEffort } from "../Failure.ts";
import { crc32 } from "../crc32.ts";

const SIGNATURE_BYTES = 8;
const AFTER_HEADER = 33;
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;
/** Enough for the longest path with every byte percent-encoded. */
const LONGEST_TEXT = 16_384;

/** Undefined unless the file is whole. */
export function readPngTexts(png: Buffer): Map<string, string> | undefined {
  const texts = new Map<string, string>();
  for (let at = SIGNATURE_BYTES; at + FRAME_BYTES <= png.length; at += FRAME_BYTES + png.readUInt32BE(at)) {
    const type = png.toString("latin1", at + 4, at + 8);
    if (type === "IEND") return texts;
    if (type !== "tEXt" && type !== "zTXt") continue;
    const content = png.subarray(at + 8, at + 8 + png.readUInt32BE(at));
    const keyEnd = content.indexOf(0);
    // Qt, and so KDE, compresses any text of 40 characters or more, which includes most URIs.
    const inflate = (): Buffer => inflateSync(content.subarray(keyEnd + 2), { maxOutputLength: LONGEST_TEXT });
    const value = type === "tEXt" ? content.subarray(keyEnd + 1) : bestEffort(inflate);
    if (value) texts.set(content.toString("latin1", 0, keyEnd), value.toString("latin1"));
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
