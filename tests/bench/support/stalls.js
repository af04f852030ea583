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
 * `start` and `length` name the trace's fields: "ts" and "dur" for the clock, "tts" and "tdur" for the thread's CPU time.
 */
function longestTaskIn(events, start, length) {
  const [from, to] = ["ticking", "ticked"].map((mark) => events.find(({ name }) => name === mark));
  const tasks = events.filter(({ name, tid }) => tid === from.tid && name === "ThreadControllerImpl::RunTask");
  let longest = 0;
  let end;
  for (const task of tasks.filter(({ ts }) => ts > from.ts && ts < to.ts).sort((a, b) => a.ts - b.ts)) {
    const [began, took = 0] = [task[start], task[length]];
    end ??= from[start] ?? began;
    longest = Math.max(longest, took, began - end);
    end = Math.max(end, began + took);
  }
  return Math.max(longest, (to[start] ?? end) - end) / 1000;
}

/** Prints the longest task from `act` until the program is idle again. */
export async function reportLongestTask(label, app, act, most = LONGEST_TASK_MS) {
  const browser = app.page.context().browser();
  await browser.startTracing(app.page, { categories: ["toplevel", "blink.user_timing"] });
  await app.page.evaluate(startTicking);
  await act();
  await app.page.waitForFunction(() => document.querySelector("[data-bind=fileList]").ariaBusy === "false");
  await untilIdle(app.launcher.pid, 90);
  const gap = await app.page.evaluate(stopTicking);
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const note = `${Math.round(longestTaskIn(events, "tts", "tdur"))} ms of CPU; a timer waited ${Math.round(gap)} ms at most`;
  report(`longest task: ${label}`, longestTaskIn(events, "ts", "dur"), "ms", most, note);
}
