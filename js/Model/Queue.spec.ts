import { Queue } from "./Queue.ts";

describe("Queue", () => {
  it("starts work only when the work before has ended, even by failing", async () => {
    const queue = new Queue();
    const events = [];
    const failed = queue.add(async () => {
      await new Promise(setTimeout);
      events.push("first");
      throw new Error("no");
    });
    const second = queue.add(() => events.push("second"));
    await expectAsync(failed).toBeRejectedWithError("no");
    await queue.settled();
    expect([events, await second]).toEqual([["first", "second"], 2]);
  });
});
