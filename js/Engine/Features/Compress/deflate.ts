/** A deflate stream made of separate pieces, so that it can be paused, or taken back, between any two. */
import { Buffer } from "node:buffer";
import zlib from "node:zlib";

export const DEFLATE_CHUNK_BYTES = 1 << 20;
const WINDOW_BYTES = 32 << 10;
const SAMPLES = 16;
const SAMPLE_BYTES = 1 << 10;
/** Below this size, compressing the whole piece costs little more than compressing samples. */
const SAMPLED_FROM_BYTES = 128 << 10;

const COMPRESSED_EXTENSIONS = [
  "zip gz tgz bz2 xz txz zst lz4 7z rar jar apk deb rpm epub docx xlsx pptx odt ods odp woff2",
  "jpg jpeg png gif webp avif heic heif jxl mp3 m4a aac ogg opus flac mp4 m4v mkv webm",
];
const COMPRESSED_NAME = new RegExp(`\\.(${COMPRESSED_EXTENSIONS.join(" ").replaceAll(" ", "|")})$`, "i");

export function isCompressedName(name: string): boolean {
  return COMPRESSED_NAME.test(name);
}

/** `dictionary` is `tailOf` the previous piece. A piece that would not shrink goes into stored blocks. */
export function deflatePiece(piece: Buffer, isLast: boolean, dictionary?: Buffer): Buffer {
  const { Z_FINISH, Z_SYNC_FLUSH, Z_NO_COMPRESSION, Z_DEFAULT_COMPRESSION } = zlib.constants;
  return zlib.deflateRawSync(piece, {
    level: mayShrink(piece) ? Z_DEFAULT_COMPRESSION : Z_NO_COMPRESSION,
    finishFlush: isLast ? Z_FINISH : Z_SYNC_FLUSH,
    chunkSize: Math.min(piece.length + 256, 64 << 10),
    ...(dictionary && { dictionary }),
  });
}

export function tailOf(piece: Buffer): Buffer {
  return Buffer.from(piece.subarray(-WINDOW_BYTES));
}

function mayShrink(piece: Buffer): boolean {
  if (piece.length < SAMPLED_FROM_BYTES) return true;
  const stride = Math.floor(piece.length / SAMPLES);
  const sample = Buffer.concat(
    Array.from({ length: SAMPLES }, (_, index) => piece.subarray(index * stride, index * stride + SAMPLE_BYTES)),
  );
  return zlib.deflateRawSync(sample, { level: 1 }).length < sample.length * 0.99;
}
