import CRC32 from "crc-32";

/** Continues from the checksum of the bytes `before`. The runtime's Node has no `zlib.crc32`. */
export function crc32(bytes: Uint8Array, before = 0): number {
  return CRC32.buf(bytes, before) >>> 0;
}
