import { crc32, deflateSync } from "node:zlib";

/** A black PNG. Tests tell images apart by their size, which survives being encoded again. */
export function png(width, height, texts = {}) {
  const number = (value) => Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift));
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([number(data.length), body, number(crc32(body))]);
  };
  const EIGHT_BIT_GREY = Buffer.of(8, 0, 0, 0, 0);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([number(width), number(height), EIGHT_BIT_GREY])),
    ...Object.entries(texts).map((pair) => chunk("tEXt", Buffer.from(pair.join("\0")))),
    chunk("IDAT", deflateSync(Buffer.alloc((width + 1) * height))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** A JPEG, encoded by the page. */
export async function jpeg(page, width, height) {
  const draw = (size) => Object.assign(document.createElement("canvas"), size).toDataURL("image/jpeg");
  return Buffer.from((await page.evaluate(draw, { width, height })).split(",")[1], "base64");
}

export function sizeOfPng(bytes) {
  if (bytes.toString("latin1", 1, 4) !== "PNG") throw new Error("This is not a PNG.");
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}
