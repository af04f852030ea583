import fc from "fast-check";
import { Buffer } from "node:buffer";
import { Header } from "tar/header";
import { parseHeader } from "./headers.ts";

describe("A tar header", () => {
  const part = fc.stringMatching(/^[a-zé ]{1,30}$/);
  const fields = fc.record({
    path: fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("/")),
    mode: fc.nat(0o7777),
    size: fc.oneof(fc.nat(), fc.maxSafeNat()),
    seconds: fc.integer({ min: -(2 ** 36), max: 2 ** 36 }),
  });

  it("is read as the tar package wrote it, with sizes and dates past the octal range, and not with a byte changed", () => {
    const isRead = fc.property(fields, fc.nat(147), ({ path, mode, size, seconds }, at) => {
      const block = Buffer.alloc(512);
      const needsPax = new Header({ path, mode, size, mtime: new Date(seconds * 1000), type: "File" }).encode(block);
      fc.pre(!needsPax || size > 8 ** 11);
      const { name, ...rest } = parseHeader(block) ?? {};
      if (!needsPax) expect(name).toBe(path);
      expect(rest).toEqual({ type: "0", link: "", size, mode, modified: seconds * 1000 });
      block.writeUInt8(block.readUInt8(at) ^ 1, at);
      expect(parseHeader(block)).toBeUndefined();
    });
    fc.assert(isRead, { seed: 6, numRuns: 300 });
  });
});
