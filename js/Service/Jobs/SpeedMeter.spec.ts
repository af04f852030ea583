import { SpeedMeter } from "./SpeedMeter.ts";

function after(...samples) {
  const meter = new SpeedMeter();
  for (const [seconds, bytesDone, state = "running"] of samples)
    meter.record({ state, bytesDone, bytesTotal: 1000, filesDone: 0, filesTotal: 0 }, seconds * 1000);
  return [meter.fraction, meter.bytesPerSecond, meter.secondsLeft];
}

describe("SpeedMeter", () => {
  it("goes by the last few seconds", () => {
    expect(after([0, 0], [2, 200])).toEqual([0.2, 100, 8]);
    expect(after([0, 0], [10, 800], [12, 820])).toEqual([0.82, 10, 18]);
  });

  it("does not guess while planning, too early, or when nothing moves", () => {
    expect(after([0, 0, "planning"])).toEqual([undefined, undefined, undefined]);
    expect(after([0, 0], [0.1, 500])).toEqual([0.5, undefined, undefined]);
    expect(after([0, 500], [3, 500])).toEqual([0.5, undefined, undefined]);
  });

  it("does not count a pause, nor go past the end of a file that grew", () => {
    expect(after([0, 0], [1, 100, "paused"], [3, 100], [4, 200])).toEqual([0.2, 100, 8]);
    expect(after([0, 0], [1, 2000])).toEqual([1, 2000, 0]);
  });
});
