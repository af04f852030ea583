import { Buffer } from "node:buffer";
import fc from "fast-check";
import { decodeBytes, encodeBytes, hasStrayBytes, percentDecode, percentEncode } from "./Bytes.ts";

const edges = fc.constantFrom(0x25, 0x41, 0x80, 0x9f, 0xb2, 0xbb, 0xbd, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4);
const anyBytes = fc.array(fc.oneof(edges, fc.nat(255))).map((bytes) => Buffer.from(bytes));
const holds = (values, check) =>
  expect(() => fc.assert(fc.property(values, check), { seed: 1, numRuns: 2000 })).not.toThrow();

describe("Bytes", () => {
  it("gives back any bytes, also by way of percent-encoding", () => {
    holds(anyBytes, (bytes) => encodeBytes(decodeBytes(bytes)).equals(bytes));
    holds(anyBytes.map(decodeBytes), (name) => percentDecode(percentEncode(name)) === name);
  });

  it("leaves valid text alone", () => {
    holds(fc.string({ unit: "binary" }), (text) => decodeBytes(Buffer.from(text)) === text && !hasStrayBytes(text));
  });

  it("escapes only the stray bytes", () => {
    expect(decodeBytes(Buffer.concat([Buffer.from("\ufeff💀\ufffd"), Buffer.of(0xc3, 0x41)]))).toBe(
      "\ufeff💀\ufffd\udcc3A",
    );
    expect(percentEncode("/a b/ä\udcff%")).toBe("/a%20b/%C3%A4%FF%25");
  });
});
