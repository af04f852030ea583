import { Buffer } from "node:buffer";
import { imageHeader } from "./imageHeader.ts";

const reader = (bytes) => (at, length) => bytes.subarray(at, at + length);
const bytesOf = (text) => Buffer.from(text, "latin1");

async function encoded(type, quality, alpha = true) {
  const canvas = new OffscreenCanvas(300, 20);
  canvas.getContext("2d", { alpha });
  return Buffer.from(new Uint8Array(await (await canvas.convertToBlob({ type, quality })).arrayBuffer()));
}

describe("imageHeader", () => {
  it("reads what the runtime encodes", async () => {
    for (const [type, ...how] of [["image/png"], ["image/jpeg"], ["image/webp", 1], ["image/webp", 0.5, false]]) {
      expect(imageHeader(reader(await encoded(type, ...how)))).toEqual({ type, width: 300, height: 20 });
    }
  });

  it("reads the headers of other formats", () => {
    const headers = [
      ["gif", "GIF89a\x2c\x01\x14\0\0\0\0,\0\0\0\0\x01\0\x01\0"],
      // The frame reaches beyond the one pixel that the file declares.
      ["gif", "GIF89a\x01\0\x01\0\0\0\0,\x2c\0\x04\0\0\x01\x10\0"],
      ["bmp", `BM${"\0".repeat(12)}\x28\0\0\0\x2c\x01\0\0\xec\xff\xff\xff`],
      ["webp", "RIFF....WEBPVP8L....\x2f\x2b\xc1\x04\0"],
      ["webp", "RIFF....WEBPVP8 ..........\x2c\x01\x14\0"],
      [
        "avif",
        "\0\0\0\x10ftypavif\0\0\0\0\0\0\0\x14ispe\0\0\0\0\0\0\0\x08\0\0\0\x08\0\0\0\x14ispe\0\0\0\0\0\0\x01\x2c\0\0\0\x14",
      ],
    ];
    for (const [type, text] of headers) {
      expect(imageHeader(reader(bytesOf(text)))).toEqual({ type: `image/${type}`, width: 300, height: 20 });
    }
  });

  it("finds nothing in what is cut short or no picture", async () => {
    const cut = [(await encoded("image/jpeg")).subarray(0, 30), (await encoded("image/png")).subarray(0, 20)];
    for (const bytes of [...cut, bytesOf(""), bytesOf("<svg/>")]) expect(imageHeader(reader(bytes))).toBeUndefined();
  });
});
