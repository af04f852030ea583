/** What the first bytes of a picture say, so that a huge one can be refused before it is decoded. */
import { Buffer } from "node:buffer";

export interface ImageHeader {
  type: string;
  /** As stored, before any turning. */
  width: number;
  height: number;
}

/** Gives up to `length` bytes of a file; fewer at its end. */
export type ReadAt = (at: number, length: number) => Buffer;

const HEAD_BYTES = 4096;
const MOST_SEGMENTS = 4096;
const JPEG = { start: 0xffd8, exif: 0xe1, scan: 0xda, fill: 0xff };
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const TAG = { orientation: 0x112, thumbnailStart: 0x201, thumbnailLength: 0x202 };

/** Undefined for a format that the runtime cannot decode, and for a header that is cut short. */
export function imageHeader(read: ReadAt): ImageHeader | undefined {
  return unlessCutShort(() => {
    const head = read(0, HEAD_BYTES);
    const has = (text: string, at = 0): boolean => head.toString("latin1", at, at + text.length) === text;
    const sized = (type: string, width: number, height: number): ImageHeader | undefined =>
      width > 0 && height > 0 ? { type: `image/${type}`, width, height } : undefined;
    if (head.readUInt16BE(0) === JPEG.start) {
      const frame = jpegSegment(read, (marker) => FRAME_MARKERS.includes(marker));
      return frame && sized("jpeg", frame.readUInt16BE(3), frame.readUInt16BE(1));
    }
    if (has("\x89PNG\r\n\x1a\n")) return sized("png", head.readUInt32BE(16), head.readUInt32BE(20));
    if (has("GIF8")) return sized("gif", head.readUInt16LE(6), head.readUInt16LE(8));
    if (has("BM")) {
      const isOldest = head.readUInt32LE(14) === 12;
      if (isOldest) return sized("bmp", head.readUInt16LE(18), head.readUInt16LE(20));
      return sized("bmp", head.readInt32LE(18), Math.abs(head.readInt32LE(22)));
    }
    if (has("WEBPVP8X", 8)) return sized("webp", head.readUIntLE(24, 3) + 1, head.readUIntLE(27, 3) + 1);
    if (has("WEBPVP8 ", 8)) return sized("webp", head.readUInt16LE(26) & 0x3fff, head.readUInt16LE(28) & 0x3fff);
    if (has("WEBPVP8L", 8)) {
      const bits = head.readUInt32LE(21);
      return sized("webp", (bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1);
    }
    if (has("ftyp", 4) && head.subarray(8, head.readUInt32BE(0)).includes("avif")) {
      // Tiles and previews state their sizes too, so the largest counts.
      let [width, height] = [0, 0];
      for (let at = head.indexOf("ispe"); at >= 0; at = head.indexOf("ispe", at + 1)) {
        width = Math.max(width, head.readUInt32BE(at + 8));
        height = Math.max(height, head.readUInt32BE(at + 12));
      }
      return sized("avif", width, height);
    }
    return undefined;
  });
}

/** The small JPEG that a camera puts inside a photo, marked to be turned as the photo is. */
export function embeddedPreview(read: ReadAt): Buffer | undefined {
  return unlessCutShort(() => {
    const tiff = jpegSegment(read, (marker, start) => marker === JPEG.exif && start === "Exif")?.subarray(6);
    if (!tiff) return undefined;
    const isLittle = tiff.toString("latin1", 0, 2) === "II";
    const number = (at: number, bytes: number): number =>
      isLittle ? tiff.readUIntLE(at, bytes) : tiff.readUIntBE(at, bytes);
    const endOf = (directory: number): number => directory + 2 + 12 * number(directory, 2);
    const valueOf = (directory: number, tag: number, bytes: number): number => {
      for (let at = directory + 2; at < endOf(directory); at += 12) {
        if (number(at, 2) === tag) return number(at + 8, bytes);
      }
      return 0;
    };
    const ofPhoto = number(4, 4);
    const ofPreview = number(endOf(ofPhoto), 4);
    if (!ofPreview) return undefined;
    const start = valueOf(ofPreview, TAG.thumbnailStart, 4);
    const preview = tiff.subarray(start, start + valueOf(ofPreview, TAG.thumbnailLength, 4));
    const header = imageHeader((at, length) => preview.subarray(at, at + length));
    if (header?.type !== "image/jpeg" || Math.max(header.width, header.height) > 1024) return undefined;
    const orientation = orientationSegment(valueOf(ofPhoto, TAG.orientation, 2) || 1);
    return Buffer.concat([preview.subarray(0, 2), orientation, preview.subarray(2)]);
  });
}

function orientationSegment(orientation: number): Buffer {
  const words = [0xffe1, 34, 0x4578, 0x6966, 0, 0x4d4d, 42, 0, 8, 1, TAG.orientation, 3, 0, 1, orientation, 0, 0, 0];
  return Buffer.from(words.flatMap((word) => [word >> 8, word & 0xff]));
}

/** The content of the first wanted segment ahead of the picture's data. `start` is its first four bytes. */
function jpegSegment(read: ReadAt, isWanted: (marker: number, start: string) => boolean): Buffer | undefined {
  for (let at = 2, count = 0; count < MOST_SEGMENTS; count++) {
    const head = read(at, 8);
    const marker = head.readUInt8(1);
    // Decoders step over stray bytes between segments.
    if (head[0] !== 0xff || marker === JPEG.fill || marker === 0) at++;
    else if (marker === JPEG.scan) return undefined;
    else if (isWanted(marker, head.toString("latin1", 4))) return read(at + 4, head.readUInt16BE(2));
    else at += 2 + head.readUInt16BE(2);
  }
  return undefined;
}

function unlessCutShort<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }
}
