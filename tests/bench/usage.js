// The treemap of a tree of 200,000 files, from the key press to the finished picture, beside `du -xs`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { inTurn, median, report, reportRatio } from "./support/figures.js";
import { benchTree } from "./support/folders.js";
import { reportLongestTask } from "./support/stalls.js";
import { idle, withWindow } from "./support/window.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const FANOUT = [10, 20, 25];
const FILES_PER_FOLDER = 40;
const EXTENSIONS = ["jpg", "txt", "pdf", "mp3", "js", "zip"];

/** One file in ten has content, one has a second name, and the others are empty. */
function makeTree(folder, level = 0) {
  fs.mkdirSync(folder, { recursive: true });
  for (let i = 0; i < (FANOUT[level] ?? 0); i++) makeTree(join(folder, `folder ${i}`), level + 1);
  if (level < FANOUT.length) return;
  const fileAt = (i) => join(folder, `document number ${i}.${EXTENSIONS[i % EXTENSIONS.length]}`);
  for (let i = 1; i < FILES_PER_FOLDER; i++) fs.writeFileSync(fileAt(i), i % 10 === 1 ? "content" : "");
  fs.linkSync(fileAt(1), fileAt(0));
}

function timeDu(tree) {
  const began = performance.now();
  const bytes = parseInt(spawnSync("du", ["-xsB1", tree], { encoding: "utf8" }).stdout);
  return { ms: performance.now() - began, bytes };
}

function watchPicture() {
  const panel = document.querySelector("[data-bind=usage]");
  globalThis.pictured = new Promise((resolve) => {
    const begin = ({ timeStamp, code }) => {
      if (code !== "KeyU") return;
      removeEventListener("keydown", begin, true);
      let firstBox;
      const observer = new MutationObserver(() => {
        if (panel.querySelector(".usage-box")) firstBox ??= performance.now() - timeStamp;
        const status = panel.querySelector("[data-state=done]");
        if (!status) return;
        observer.disconnect();
        const finish = () => resolve({ ms: performance.now() - timeStamp, firstBox, bytes: +status.dataset.bytes });
        requestAnimationFrame(() => setTimeout(finish));
      });
      observer.observe(panel, { subtree: true, attributes: true });
    };
    addEventListener("keydown", begin, true);
  });
}

async function measure(app) {
  await app.page.evaluate(watchPicture);
  await app.press("Control+Shift+U");
  return app.page.evaluate(() => globalThis.pictured);
}

/** Closing the panel ends its thread, so each round starts one and knows nothing. */
async function close(app) {
  await app.press("Control+Shift+U");
  await idle(app);
}

export async function run() {
  const tree = benchTree("usage", makeTree);
  await withWindow(async (app) => {
    await app.goTo(tree);
    const { du, ours } = await inTurn(ROUNDS, {
      du: () => timeDu(tree),
      ours: () => measure(app).finally(() => close(app)),
    });
    const middle = (results, figure) => median(results.map((result) => result[figure]));
    reportRatio("treemap of 200,000 files, against du -xs", middle(ours, "ms"), middle(du, "ms"), 1.5);
    report(
      "its total differs from du's by",
      Math.max(...ours.map(({ bytes }) => Math.abs(bytes - du[0].bytes))),
      "B",
      0,
    );
    report("its first boxes show after", middle(ours, "firstBox"), "ms");
    await reportLongestTask("drawing the map", app, () => measure(app));
  });
}
