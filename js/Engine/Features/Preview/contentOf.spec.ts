import { Buffer } from "node:buffer";
import { contentOf } from "./contentOf.ts";

function examine(name, text, size = text.length) {
  const bytes = Buffer.from(text, "latin1");
  return contentOf({ size, url: "url", read: (offset, length) => bytes.subarray(offset, offset + length) }, name);
}

/** Each of 20,000 (0x4e20) by 10,000 (0x2710) pixels. */
const HEADERS = {
  png: "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x4e\x20\0\0\x27\x10",
  jpeg: `\xff\xd8\xff\xe1\0\x0b\xff\xc0\0\x11\x08\0\x01\0\x01\xff\xff\xc2\0\x11\x08\x27\x10\x4e\x20`,
  gif: "GIF89a\x01\0\x01\0\0\0\0!\xf9\x01\0\0,\0\0\0\0\x20\x4e\x10\x27",
  webp: "RIFF\0\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0\x1f\x4e\0\x0f\x27\0",
  bmp: `BM${"\0".repeat(12)}\x28\0\0\0\x20\x4e\0\0\xf0\xd8\xff\xff`,
  avif: "\0\0\0\x10ftypavif\0\0\0\0\0\0\0\x14ispe\0\0\0\0\0\0\x4e\x20\0\0\x27\x10",
};

describe("contentOf", () => {
  for (const [format, header] of Object.entries(HEADERS)) {
    it(`refuses a vast ${format} from its header alone, whatever its name`, () => {
      const refusal = { kind: "refused", reason: "tooManyPixels", width: 20_000, height: 10_000 };
      expect(examine("a.txt", header)).toEqual(refusal);
    });

    it(`refuses ${format} wherever its header is cut`, () => {
      for (let length = 1; length < header.length; length++) {
        expect(examine(`a.${format}`, header.slice(0, length)).reason).toMatch(/damaged|unknown/);
      }
    });
  }

  it("does not take text for the format that it or its name resembles", () => {
    const texts = { "a.ts": "let a;", cars: "BMW and other makers of cars", tags: "ID3 tags", "a.md": "See %PDF-1.4" };
    for (const [name, text] of Object.entries(texts)) expect(examine(name, text).text).toBe(text);
  });

  it("refuses a file past the limit for its kind", () => {
    expect(examine("a.svg", "<svg/>", 2e6)).toEqual({ kind: "refused", reason: "tooLarge", limit: 1e6 });
    expect(examine("a.pdf", "%PDF-1.4", 1e9)).toEqual({ kind: "refused", reason: "tooLarge", limit: 5e8 });
  });
});
