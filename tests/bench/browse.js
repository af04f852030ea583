// A running window and a folder of 100,000 files.
import fs from "node:fs";
import { inTurn, median, medians, report, reportRatio } from "./support/figures.js";
import { benchFolder } from "./support/folders.js";
import { idle, timeEntering, timeLs, timeUntilPainted, visitTo, withWindow } from "./support/window.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

async function entering(app, folder, visits) {
  const next = (column) =>
    visits.splice(
      visits.findIndex(({ sort }) => sort.column === column),
      1,
    )[0];
  const by = (column) => async () => (await timeEntering(app, folder, next(column))).ms;
  const ls = async () => (await idle(app), timeLs(folder.path));
  const ms = medians(await inTurn(ROUNDS, { ls, name: by("name"), size: by("size"), modified: by("modified") }));
  reportRatio("entering, by name, against ls -lU", ms.name, ms.ls, 0.5);
  reportRatio("entering, by size", ms.size, ms.ls, 1.2);
  reportRatio("entering, by date", ms.modified, ms.ls, 1.2);
}

async function goingBack(app, folder) {
  await app.goTo(folder.path);
  await app.press("End", "PageUp", "PageUp");
  const [selected] = await app.selected();
  const back = async () => {
    await app.goTo(app.folder);
    await idle(app);
    const result = await timeUntilPainted(app, () => app.press("Alt+ArrowLeft"), { path: folder.path, selected });
    await idle(app);
    return result;
  };
  const { back: results } = await inTurn(ROUNDS, { back });
  const note = `${Math.round(median(results.map(({ ms }) => ms)))} ms`;
  report(
    "going back, with selection and scroll position",
    median(results.map(({ frames }) => frames)),
    "frames",
    2,
    note,
  );
}

async function filtering(app, folder) {
  const names = fs.readdirSync(folder.path).map((name) => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase());
  const type = async (text, matches) => {
    const times = [];
    await app.press("Control+i");
    await idle(app);
    for (let length = 1; length <= text.length; length++) {
      const count = names.filter((name) => matches(name, text.slice(0, length))).length || undefined;
      if (count === undefined) await app.press(text[length - 1]);
      else times.push((await timeUntilPainted(app, () => app.press(text[length - 1]), { count })).ms);
    }
    await app.press("Escape");
    return times;
  };
  const results = await inTurn(ROUNDS, {
    substring: () => type("resume 12", (name, typed) => name.includes(typed)),
    glob: () => type("*.jpg", (name, typed) => name.endsWith(typed.slice(1))),
  });
  for (const [kind, rounds] of Object.entries(results)) {
    const byKey = rounds[0].map((_, key) => median(rounds.map((times) => times[key])));
    report(`filtering by ${kind}, slowest key`, Math.max(...byKey), "ms", 50);
  }
}

export async function run() {
  const folder = benchFolder(100_000);
  // One round more than those that count warms up.
  const views = ["name", "size", "modified"].flatMap((column) =>
    Array.from({ length: ROUNDS + 1 }, (_, round) => visitTo(folder, column, round)),
  );
  const measure = async (app) => {
    await entering(app, folder, views);
    await goingBack(app, folder);
    await filtering(app, folder);
  };
  await withWindow(measure, { views });
}
