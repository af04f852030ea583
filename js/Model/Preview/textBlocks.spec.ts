import { textBlocks } from "./textBlocks.ts";

describe("textBlocks", () => {
  it("cuts after whole lines", () => {
    expect(textBlocks("a\n".repeat(200) + "b")).toEqual(["a\n".repeat(80), "a\n".repeat(80), "a\n".repeat(40) + "b"]);
  });

  it("cuts a long line without losing or splitting a character", () => {
    for (const text of ["a" + "😀".repeat(9000), "word ".repeat(9000), "\n" + "x".repeat(9000)]) {
      const blocks = textBlocks(text);
      expect(blocks.join("")).toBe(text);
      expect(blocks.every((block) => block.length <= 4000 && block.isWellFormed())).toBe(true);
    }
  });
});
