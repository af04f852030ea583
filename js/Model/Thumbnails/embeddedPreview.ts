import { Buffer } from "node:buffer";
import { findJpegSegment, imageHeader, type ReadAt, unlessCutShort } from "../Images/imageHeader.ts";

const EXIF_MARKER = 0xe1;
/** The segment's marker, its length and "Exif\0\0". */
const EXIF_HEAD_BYTES = 10;
const TAG = { orientation: 0x112, thumbnailStart: 0x201, thumbnailLength: 0x202 };

/** The small JPEG that a camera embeds in a photo, with the photo's EXIF orientation added. */
export function embeddedPreview(read: ReadAt): Buffer | undefined {
  return unlessCutShort(() => {
    const exif = findJpegSegment(read, (marker, start) => marker === EXIF_MARKER && start === "Exif");
    if (exif === undefined) return undefined;
    const tiff = read(exif, 2 + read(exif + 2, 2).readUInt16BE(0)).subarray(EXIF_HEAD_BYTES);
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
