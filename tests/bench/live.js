// Following the disk, standing idle, and running for long.
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { inTurn, median, report } from "./support/figures.js";
import { benchFolder } from "./support/folders.js";
import { cpuMs, memoryMb, threadCount, watchCount } from "./support/usage.js";
import { idle, withWindow } from "./support/window.js";

const IDLE_MS = 20_000;

/** From the end of `change` until the frame in which the list has that many rows. */
async function timeChange(app, count, change) {
  await idle(app);
  await app.page.evaluate((count) => {
    const grid = document.querySelector("[data-bind=fileList]");
    globalThis.shownAt = new Promise((resolve) => {
      const look = () =>
        grid.ariaRowCount - 1 === count ? setTimeout(() => resolve(Date.now())) : requestAnimationFrame(look);
      look();
    });
  }, count);
  change();
  const changedAt = Date.now();
  return (await app.page.evaluate(() => globalThis.shownAt)) - changedAt;
}

async function changes(app, folder) {
  const paths = (count) => Array.from({ length: count }, (_, i) => join(folder.path, ` new ${i}`));
  const comeAndGo = (count) => async () => {
    const ms = await timeChange(app, folder.count + count, () =>
      paths(count).forEach((path) => fs.writeFileSync(path, "")),
    );
    await timeChange(app, folder.count, () => paths(count).forEach((path) => fs.unlinkSync(path)));
    return ms;
  };
  const { one, burst } = await inTurn(5, { one: comeAndGo(1), burst: comeAndGo(10_000) });
  report("one new file among 100,000 shows after", median(one), "ms", 200);
  report("the last of a burst of 10,000 shows after", median(burst), "ms");
}

async function standingIdle(app) {
  await idle(app);
  // The runtime tidies its memory for some seconds after work.
  await delay(IDLE_MS);
  const before = cpuMs(app.launcher.pid);
  await delay(IDLE_MS);
  report("idle on 100,000 files", ((cpuMs(app.launcher.pid) - before) / IDLE_MS) * 100, "% CPU", 0.5);
}

async function navigating(app) {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`file ${i}.txt`, ""]));
  await app.show(Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`folder ${i}`, files])));
  const devTools = await app.page.context().newCDPSession(app.page);
  const { pid } = app.launcher;
  const after = async (navigations) => {
    for (let done = 0; done < navigations; done += 2) {
      await app.page.keyboard.type(`folder ${(done / 2) % 50}`);
      const [name] = await app.selected();
      await app.press("Enter");
      await app.untilShown(app.path(name));
      await app.press("Backspace");
      await app.untilShown(app.folder);
    }
    await devTools.send("HeapProfiler.collectGarbage");
    await idle(app);
    const { nodes, jsEventListeners: listeners } = await devTools.send("Memory.getDOMCounters");
    const heap = (await devTools.send("Runtime.getHeapUsage")).usedSize / 2 ** 20;
    return {
      "memory, MB": memoryMb(pid),
      "script heap, MB": heap,
      watchers: watchCount(pid),
      threads: threadCount(pid),
      nodes,
      listeners,
    };
  };
  let before = await after(300);
  for (const which of ["1,000", "a second 1,000", "a third 1,000", "a fourth 1,000"]) {
    const now = await after(1000);
    for (const [name, value] of Object.entries(before))
      report(
        `growth over ${which} navigations: ${name}`,
        now[name] - value,
        "",
        undefined,
        `from ${Math.round(value)}`,
      );
    before = now;
  }
}

export async function run() {
  const folder = benchFolder(100_000);
  const measure = async (app) => {
    await changes(app, folder);
    await standingIdle(app);
  };
  await withWindow(measure, { args: [folder.path] });
  await withWindow(navigating);
}
