// A folder of 1,000,000 files, and one of 100,000 subfolders.
import { setTimeout as delay } from "node:timers/promises";
import { inTurn, median, report, reportRatio } from "./support/figures.js";
import { benchFolder } from "./support/folders.js";
import { reportLongestTask } from "./support/stalls.js";
import { cpuMs, memoryMb } from "./support/usage.js";
import { idle, timeEntering, visitTo, withWindow } from "./support/window.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

async function scaling(tenth, million) {
  const inNewWindow = (folder) => () =>
    withWindow(async (app) => {
      const before = memoryMb(app.launcher.pid);
      let mb;
      const weigh = () => (mb = memoryMb(app.launcher.pid) - before);
      const result = await timeEntering(app, folder, visitTo(folder), weigh);
      return { ...result, mb };
    });
  const results = await inTurn(ROUNDS, { tenth: inNewWindow(tenth), million: inNewWindow(million) });
  const of = (name, figure) => median(results[name].map((result) => result[figure]));
  reportRatio("entering, against 100,000 files", of("million", "ms"), of("tenth", "ms"), 12);
  report("first rows", of("million", "firstRows"), "ms");
  report("memory for each entry", (of("million", "mb") * 2 ** 20) / million.count, "bytes", 250);
}

async function scroll(app, view) {
  await app.view(view).hover();
  for (let turn = 0; turn < 40; turn++) await app.page.mouse.wheel(0, 600);
  for (const part of [0.5, 1, 0.1, 0.8, 0]) {
    await app.view(view).evaluate((list, part) => (list.scrollTop = list.scrollHeight * part), part);
    await delay(50);
  }
}

async function stalls(app, million, folders) {
  const measure = (label, act) => reportLongestTask(label, app, act);
  await measure("loading", () => app.enterPath(million.path));
  await measure("scrolling", () => scroll(app, "fileList"));
  await measure("selecting all", () => app.press("Control+a"));
  for (const column of ["size", "modified", "type", "name"]) {
    await measure(`sorting by ${column}, all selected`, () => app.header(column).click());
  }
  await measure("switching language", () => app.view("langSelector").selectOption("de-DE"));
  await measure("filtering", async () => {
    await app.press("Control+i");
    await app.page.keyboard.type("resume 12", { delay: 150 });
  });
  await measure("loading 100,000 subfolders", () => app.enterPath(folders.path));
  await measure("scrolling them in the side bar", () => scroll(app, "dirList"));
}

async function leaving(app, million) {
  await app.enterPath(million.path);
  await app.page.locator(`[data-path="${million.path}"]`).waitFor();
  await app.press("Alt+ArrowLeft");
  const before = cpuMs(app.launcher.pid);
  await idle(app);
  report("processor time used after leaving it half read", cpuMs(app.launcher.pid) - before, "ms");
}

export async function run() {
  const million = benchFolder(1_000_000);
  const folders = benchFolder(100_000, "folders");
  await scaling(benchFolder(100_000), million);
  await withWindow((app) => leaving(app, million));
  await withWindow((app) => stalls(app, million, folders));
}
