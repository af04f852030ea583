import { Buffer } from "node:buffer";
import { seeded } from "../../../tests/unit-tests/support/index.js";
import { embeddedPreview } from "./embeddedPreview.ts";

const reader = (bytes) => (at, length) => bytes.subarray(at, at + length);
const bytesOf = (text) => Buffer.from(text, "latin1");

describe("embeddedPreview", () => {
  it("finds nothing in damaged EXIF data", () => {
    const { below } = seeded(1);
    const found = Array.from({ length: 500 }, () => {
      const noise = Buffer.from(Array.from({ length: 60 }, () => (below(3) ? 0 : below(40))));
      return embeddedPreview(reader(Buffer.concat([bytesOf("\xff\xd8\xff\xe1\0\x48Exif\0\0MM\0*"), noise])));
    });
    expect(found.filter(Boolean)).toEqual([]);
  });
});
