// How long the window's thread is kept from its user.
import { report } from "./figures.js";
import { untilIdle } from "./usage.js";

const LONGEST_TASK_MS = 50;

/** Runs in the page. A timer waits for input and frames, so its longest gap may span several tasks. */
function startTicking() {
  let last = performance.now();
  globalThis.longestGap = 0;
  performance.mark("ticking");
  globalThis.ticker = setInterval(() => {
    globalThis.longestGap = Math.max(globalThis.longestGap, performance.now() - last);
    last = performance.now();
  }, 4);
}

function stopTicking() {
  clearInterval(globalThis.ticker);
  performance.mark("ticked");
  return globalThis.longestGap;
}

/**
 * By the clock, so waiting for a core counts. Node's callbacks run between Chromium's tasks, unseen by the trace:
 * so the time between two tasks counts as one too, which the timer keeps to 4 ms while the thread is idle.
 */
function longestTaskIn(events) {
  const [from, to] = ["ticking", "ticked"].map((mark) => events.find(({ name }) => name === mark));
  const tasks = events.filter(({ name, tid }) => tid === from.tid && name === "ThreadControllerImpl::RunTask");
  let longest = 0;
  let end = from.ts;
  for (const { ts, dur } of tasks.filter(({ ts }) => ts > from.ts && ts < to.ts).sort((a, b) => a.ts - b.ts)) {
    longest = Math.max(longest, dur, ts - end);
    end = Math.max(end, ts + dur);
  }
  return Math.max(longest, to.ts - end) / 1000;
}

/** Prints the longest task from `act` until the program is idle again. */
export async function reportLongestTask(label, app, act) {
  const browser = app.page.context().browser();
  await browser.startTracing(app.page, { categories: ["toplevel", "blink.user_timing"] });
  await app.page.evaluate(startTicking);
  await act();
  await app.page.waitForFunction(() => document.querySelector("[data-bind=fileList]").ariaBusy === "false");
  await untilIdle(app.launcher.pid, 90);
  const gap = await app.page.evaluate(stopTicking);
  const longest = longestTaskIn(JSON.parse(await browser.stopTracing()).traceEvents);
  report(`longest task: ${label}`, longest, "ms", LONGEST_TASK_MS, `a timer waited ${Math.round(gap)} ms at most`);
}
