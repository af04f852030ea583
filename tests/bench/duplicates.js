// The duplicate finder in the real window, beside `jdupes -r`. Both read from the page cache.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { inTurn, medians, report, reportRatio } from "./support/figures.js";
import { idle, withWindow } from "./support/window.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
/** Of each hundred files, `copied` have one to three copies, and five have a twin that differs in one byte. */
const LIBRARIES = {
  "600 photos of 1 to 3 MB": { count: 600, least: 1e6, most: 3e6, copied: 30 },
  "30,000 documents of up to 20 kB": { count: 30_000, least: 100, most: 20e3, copied: 10 },
};

/** Every name is unique, so that a row's name says which file it is. */
function makeLibrary(folder, { count, least, most, copied }) {
  let seed = count;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const noise = randomBytes(2 * most);
  const folders = Array.from({ length: count / 50 }, (_, i) => join(folder, `year ${i % 10}`, `album ${i}`));
  for (const path of folders) fs.mkdirSync(path, { recursive: true });
  const write = (name, content) => fs.writeFileSync(join(folders[below(folders.length)], name), content);
  for (let serial = 0; serial < count; serial++) {
    const content = Buffer.from(noise.subarray(below(most)).subarray(0, least + below(most - least)));
    content.writeUInt32LE(serial);
    write(`file ${serial}`, content);
    if (serial % 100 < copied) for (let copy = below(3); copy >= 0; copy--) write(`file ${serial} (${copy})`, content);
    content[content.length >> 1] ^= 1;
    if (serial % 20 === 0) write(`file ${serial} edited`, content);
  }
  spawnSync("sync", ["-f", folder]);
}

const inOrder = (groups) => groups.map((names) => names.sort().join()).sort();

function runJdupes(folder) {
  const began = performance.now();
  const { stdout, error } = spawnSync("jdupes", ["-r", "-q", folder], { encoding: "utf8", maxBuffer: Infinity });
  const ms = performance.now() - began;
  if (error) throw error;
  const groups = stdout.trim().split("\n\n");
  return { ms, groups: groups.map((group) => group.split("\n").map((path) => path.split("/").at(-1))) };
}

/** From the key that runs the command until the frame that has all `count` rows and is no longer busy. */
async function timeFinding(app, count) {
  await app.press("Control+Shift+P");
  await app.view("palette").fill("Find Duplicates");
  await idle(app);
  await app.page.evaluate((count) => {
    globalThis.found = new Promise((resolve) => {
      const grid = document.querySelector("[data-bind=fileList]");
      const begin = ({ timeStamp }) => {
        const observer = new MutationObserver(() => {
          if (grid.ariaBusy !== "false" || grid.ariaRowCount - 1 !== count) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        });
        observer.observe(grid, { attributes: true });
      };
      setTimeout(resolve, 60_000, NaN);
      addEventListener("keydown", begin, { capture: true, once: true });
    });
  }, count);
  await app.press("Enter");
  const ms = await app.page.evaluate(() => globalThis.found);
  assert(ms > 0, `The list has ${await app.count()} rows, and jdupes has ${count}`);
  return ms;
}

/** Scrolls through the whole list. */
function shownGroups(app) {
  return app.view("fileList").evaluate((grid) => {
    const groups = {};
    for (let top = 0; top < grid.scrollHeight; top += grid.clientHeight) {
      grid.scrollTop = top;
      grid.dispatchEvent(new Event("scroll"));
      for (const { dataset } of grid.querySelectorAll("[data-group]"))
        (groups[dataset.group] ??= new Set()).add(dataset.file);
    }
    return Object.values(groups).map((names) => [...names]);
  });
}

async function measure(app, label, library) {
  let visits = 0;
  let folder = app.path("visit 0");
  makeLibrary(folder, library);
  const { groups } = runJdupes(folder);
  const ours = async () => {
    // Under a new name, nothing of the folder can have been kept by the program.
    await app.goTo(app.folder);
    fs.renameSync(folder, (folder = app.path(`visit ${++visits}`)));
    await app.goTo(folder);
    return timeFinding(app, groups.flat().length);
  };
  const theirs = async () => (await idle(app), runJdupes(folder).ms);
  const times = medians(await inTurn(ROUNDS, { theirs, ours }));
  assert.deepEqual(inOrder(await shownGroups(app)), inOrder(groups));
  reportRatio(`${label}, against jdupes -r`, times.ours, times.theirs, 1.5);
  report("  groups, the same in both", groups.length, "");
  await app.goTo(app.folder);
  fs.rmSync(folder, { recursive: true });
}

export async function run() {
  await withWindow(async (app) => {
    for (const [label, library] of Object.entries(LIBRARIES)) await measure(app, label, library);
  });
}
