import type { Buffer } from "node:buffer";

/** Eight tables of 256, so that eight bytes are taken at a time. */
const TABLE = new Int32Array(8 * 256);
const at = (index: number): number => TABLE[index] ?? 0;

for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  TABLE[byte] = crc;
}
for (let index = 256; index < TABLE.length; index++) TABLE[index] = (at(index - 256) >>> 8) ^ at(at(index - 256) & 255);

/** Continues from `before`, the checksum of the preceding bytes. The runtime's Node has no `zlib.crc32`. */
export function crc32(bytes: Buffer, before = 0): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  let crc = ~before;
  let done = 0;
  for (; done + 8 <= length; done += 8) {
    const low = crc ^ view.getInt32(done, true);
    const high = view.getInt32(done + 4, true);
    crc = at(0x700 + (low & 255)) ^ at(0x600 + ((low >>> 8) & 255));
    crc ^= at(0x500 + ((low >>> 16) & 255)) ^ at(0x400 + (low >>> 24));
    crc ^= at(0x300 + (high & 255)) ^ at(0x200 + ((high >>> 8) & 255));
    crc ^= at(0x100 + ((high >>> 16) & 255)) ^ at(high >>> 24);
  }
  for (; done < length; done++) crc = (crc >>> 8) ^ at((crc ^ view.getUint8(done)) & 255);
  return ~crc >>> 0;
}
