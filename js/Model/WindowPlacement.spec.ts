import { fitOnScreen } from "./WindowPlacement.ts";

const box = (x, y, width, height) => ({ x, y, width, height });
const SCREENS = [box(0, 30, 1920, 1050), box(-1280, 0, 1280, 720)];

describe("fitOnScreen", () => {
  it("leaves a window that fits", () => {
    expect(fitOnScreen(box(-1000, 10, 800, 600), SCREENS)).toEqual(box(-1000, 10, 800, 600));
  });

  it("moves and shrinks it onto the screen that holds most of it", () => {
    expect(fitOnScreen(box(-700, 0, 800, 900), SCREENS)).toEqual(box(-800, 0, 800, 720));
  });

  it("brings it back from a screen that has gone", () => {
    expect(fitOnScreen(box(5000, -900, 800, 600), SCREENS)).toEqual(box(1120, 30, 800, 600));
  });
});
