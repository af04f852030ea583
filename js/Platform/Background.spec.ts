import fs from "node:fs";
import { eventually, temporaryFolder } from "../../tests/unit-tests/support/index.js";
import { readerThreads } from "./Background.ts";

describe("A reader thread", () => {
  const disk = temporaryFolder();
  const threadCount = () => (process.platform === "linux" ? fs.readdirSync("/proc/self/task").length : 0);

  /** Resolves when the thread has been asked to open a folder, for which it loads the native module. */
  async function startLoading() {
    let onAnswer;
    const reader = readerThreads(process.env.FILE_EXPLORER_DIST)(() => onAnswer(), fail);
    reader.send({ type: "query", name: "infoOf", args: [disk.path()] });
    await new Promise((resolve) => (onAnswer = resolve));
    reader.send({ type: "listing", listing: 1, request: { type: "open", location: disk.path() } });
    reader.send({ type: "load-finder", kind: "search" });
    return reader;
  }

  // Typing in Search does this: each key may end a thread that has only just started.
  it("can be ended while it loads the native module, without aborting the window", async () => {
    const ROUNDS = 40;
    const before = threadCount();
    for (let round = 0; round < ROUNDS; round++) {
      const reader = await startLoading();
      // Timers are too coarse: the dangerous moment lasts less than a millisecond.
      for (const until = performance.now() + round * 0.3; performance.now() < until;);
      reader.close();
    }
    // The runtime starts a few threads of its own now and then.
    await eventually(threadCount).toBeLessThan(before + ROUNDS / 4);
  }, 60_000);
});
