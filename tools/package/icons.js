/** The icon files of Windows and macOS. Both are a list of PNG images. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../paths.js";

const ICO_SIZES = [16, 32, 48, 64, 128, 256];
const ICNS_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic14: 512 };

/** @type {(size: number) => Buffer} */
const png = (size) => readFileSync(join(ROOT, "assets", "icons", `${size}.png`));

/** @returns {Buffer} */
export function windowsIcon() {
  const header = Buffer.from([0, 0, 1, 0, ICO_SIZES.length, 0]);
  let offset = header.length + 16 * ICO_SIZES.length;
  const entries = ICO_SIZES.map((size) => {
    // Width and height, where 0 stands for 256; no palette; one plane of 32 bits.
    const entry = Buffer.concat([Buffer.from([size % 256, size % 256, 0, 0, 1, 0, 32, 0])], 16);
    const { length } = png(size);
    entry.writeUInt32LE(length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += length;
    return entry;
  });
  return Buffer.concat([header, ...entries, ...ICO_SIZES.map(png)]);
}

/** @returns {Buffer} */
export function macIcon() {
  return icnsBlock("icns", Buffer.concat(Object.entries(ICNS_SIZES).map(([type, size]) => icnsBlock(type, png(size)))));
}

/**
 * @param {string} type
 * @param {Buffer} contents
 * @returns {Buffer}
 */
function icnsBlock(type, contents) {
  const header = Buffer.concat([Buffer.from(type)], 8);
  header.writeUInt32BE(header.length + contents.length, 4);
  return Buffer.concat([header, contents]);
}
