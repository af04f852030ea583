import { eachWithWorld } from "./support/World.js";

describe("The summary of a copy", () => {
  let world;
  eachWithWorld((fresh) => (world = fresh));
  beforeEach(() => world.write({ a: "a", b: "b", taken: "new", to: { taken: "old" } }));

  it("says what was skipped or failed, also after a restart, an undo and a redo", async () => {
    expect((await world.copy(["a", "taken", "gone"], "to", "skip")).operation.leftOut).toBe(2);
    expect((await world.restart()).history[0].leftOut).toBe(2);
    await world.undo();
    expect((await world.redo()).operation).toEqual(jasmine.objectContaining({ leftOut: 2, isPartlyUndone: false }));
  });

  it("says that a cancelled one is partial, and that a whole one is not", async () => {
    const job = await world.holdBefore("^rename.*/to/a$", { kind: "copy", sources: ["a", "taken"], destination: "to" });
    job.send("cancel");
    const { outcome, operation } = await job.release();
    expect([outcome, operation.leftOut]).toEqual(["cancelled", 1]);
    expect((await world.copy(["b"], "to")).operation.leftOut).toBeUndefined();
  });

  for (const [recovery, isPartial] of [
    ["finish", false],
    ["roll-back", true],
  ])
    it(`is ${isPartial ? "partial" : "whole"} after a crash and a ${recovery}`, async () => {
      await world.holdBefore("^rename.*/to/b$", { kind: "copy", sources: ["a", "b"], destination: "to" });
      const [{ id }] = (await world.restart()).history;
      const { operation } = await world.run({ kind: recovery, operation: id });
      expect(operation.leftOut !== undefined).toBe(isPartial);
    });
});
