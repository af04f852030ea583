import { blockBetween, tileAfterKey } from "./tiles.ts";

describe("tileAfterKey", () => {
  // 0 1 2 3 / 4 5 6 7 / 8 9
  const after = (key, index, more) => tileAfterKey(key, index, { count: 10, perLine: 4, linesPerPage: 5, ...more });

  it("keeps to the column, and steps down into a short last line", () => {
    expect([1, 7, 8].map((index) => after("ArrowDown", index))).toEqual([5, 9, 8]);
    expect([after("ArrowUp", 2), after("PageUp", 9), after("PageDown", 0)]).toEqual([2, 1, 8]);
  });

  it("runs on from line to line, the way the text does", () => {
    expect([after("ArrowRight", 3), after("ArrowRight", 9), after("ArrowLeft", 0)]).toEqual([4, 9, 0]);
    expect(after("ArrowLeft", 3, { isRightToLeft: true })).toBe(4);
  });

  it("starts at the first tile, and ignores other keys and an empty grid", () => {
    expect(["ArrowDown", "ArrowUp", "ArrowLeft", "End"].map((key) => after(key, -1))).toEqual([0, 0, 0, 9]);
    expect([after("a", 1), after("End", -1, { count: 0 })]).toEqual([undefined, undefined]);
  });
});

describe("blockBetween", () => {
  const lines = { count: 10, perLine: 4, lineHeight: 100, width: 400, itemWidth: 80 };

  it("takes the tiles that are touched, whichever corner comes first", () => {
    const [a, b] = [
      { x: 95, y: 150 },
      { x: 215, y: 900 },
    ];
    expect(blockBetween(a, b, lines)).toEqual({ perLine: 4, firstLine: 1, lastLine: 2, first: 1, last: 2 });
    expect(blockBetween(b, a, lines)).toEqual(blockBetween(a, b, lines));
  });

  it("takes nothing from between two columns", () => {
    const { first, last } = blockBetween({ x: 92, y: 0 }, { x: 108, y: 200 }, lines);
    expect(last).toBeLessThan(first);
  });
});
