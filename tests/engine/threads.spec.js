import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../../tools/paths.js";
import "../support/typescript.js";
import { eachWithWorld } from "./support/World.js";

const { startThread } = await import("../../js/Engine/Threads/threads.ts");

const PRELUDE = `
  import { appendFileSync } from "node:fs";
  import { parentPort, workerData } from "node:worker_threads";
  import { native } from "./js/Engine/Fs/native.ts";
  import { exitIfAsked, startThread } from "./js/Engine/Threads/threads.ts";
  const log = (line) => appendFileSync(workerData.log, line + "\\n");
  const sleepInNativeCode = () => {
    const { poll } = native();
    return (microseconds) => poll(null, 0, Math.ceil(microseconds / 1000));
  };
`;

describe("Ending a thread", () => {
  let world;
  eachWithWorld((fresh) => (world = fresh));

  /** Runs `code` in a thread, ends that at its first message, and returns the lines that it has logged. */
  async function logOf(code) {
    const [script, log] = ["thread.cjs", "log"].map((name) => join(world.root, name));
    const stdin = { contents: PRELUDE + code, resolveDir: ROOT };
    const banner = { js: `const fileInProject = ${JSON.stringify(join(ROOT, "dist", "thread.js"))};` };
    buildSync({
      stdin,
      banner,
      define: { __filename: "fileInProject" },
      bundle: true,
      platform: "node",
      outfile: script,
    });
    writeFileSync(log, "");
    const thread = startThread(script, { workerData: { script, log } });
    await once(thread, "message");
    thread.end();
    await once(thread, "exit");
    return readFileSync(log, "utf8").split("\n").slice(0, -1);
  }

  it("stops an endless loop in one that has no native code", async () => {
    expect(await logOf(`log("looping"); parentPort.postMessage("up"); for (;;);`)).toEqual(["looping"]);
  });

  it("lets one with native code return to its event loop first", async () => {
    const code = `
      const sleep = sleepInNativeCode();
      setInterval(() => {}, 1000);
      parentPort.postMessage("up");
      sleep(200_000);
      log("returned");`;
    expect(await logOf(code)).toEqual(["returned"]);
  });

  it("stops one with native code at a checkpoint of its loop", async () => {
    const code = `
      const sleep = sleepInNativeCode();
      process.on("exit", () => log("ended itself"));
      parentPort.postMessage("up");
      for (;;) { sleep(1000); exitIfAsked(); }`;
    expect(await logOf(code)).toEqual(["ended itself"]);
  });

  it("waits for the threads that it has started", async () => {
    const code = `
      process.on("exit", () => log(workerData.isChild ? "child ended" : "parent ended"));
      setInterval(() => {}, 1000);
      if (workerData.isChild) {
        const sleep = sleepInNativeCode();
        parentPort.postMessage("up");
        sleep(200_000);
      } else {
        const child = startThread(workerData.script, { workerData: { log: workerData.log, isChild: true } });
        child.on("message", () => parentPort.postMessage("up"));
      }`;
    expect(await logOf(code)).toEqual(["child ended", "parent ended"]);
  });
});
