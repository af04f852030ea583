import { eventually } from "../../tests/unit-tests/support/index.js";
import { Inbox } from "./Inbox.ts";

describe("Inbox", () => {
  it("hands quick messages over at once", () => {
    const batches = [];
    const inbox = new Inbox((messages) => batches.push(messages));
    inbox.add(1);
    inbox.add(2);
    expect(batches).toEqual([[1], [2]]);
  });

  it("gathers those that come after a slow one until the page has had a turn", async () => {
    const batches = [];
    const inbox = new Inbox((messages) => {
      batches.push(messages);
      for (const until = performance.now() + 10; performance.now() < until;);
    });
    for (const message of [1, 2, 3]) inbox.add(message);
    expect(batches).toEqual([[1]]);
    await eventually(() => batches).toEqual([[1], [2, 3]]);
  });
});
