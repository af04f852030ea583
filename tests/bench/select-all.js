// The window's side of a big selection: Ctrl+A in a folder on show, and then each kind of job.
import fs from "node:fs";
import { until } from "../support/wait.js";
import { reportLongestTask } from "./support/stalls.js";
import { idle, withWindow } from "./support/window.js";

const COUNT = Number(process.env.BENCH_COUNT ?? 50_000);
const LONGEST_STALL_MS = 100;
const PATIENCE_MS = 600_000;

async function measure(app) {
  for (const folder of ["from", "to", "copies"]) fs.mkdirSync(app.path(folder));
  for (let serial = 0; serial < COUNT; serial++)
    fs.writeFileSync(app.path("from", `Holiday in São Paulo ${serial}.txt`), "text");

  const step = (label, act) => reportLongestTask(label, app, act, LONGEST_STALL_MS);
  const waitFor = (probe, what) => until(probe, what, PATIENCE_MS);
  const toast = () => app.view("notices").innerText();
  /** Waits until the job that `act` starts has ended, and the folder on show has that many rows. */
  const job = async (label, rows, act) => {
    await app.dismissNotices();
    await step(label, async () => {
      await act();
      await waitFor(async () => (await toast()) !== "" && (await app.count()) === rows, `the end of: ${label}`);
    });
  };
  const goTo = async (folder) => {
    await app.goTo(app.path(folder));
    await idle(app);
  };
  const put = (label, key) =>
    step(label, async () => {
      await app.press("Control+a", key);
      await waitFor(async () => (await app.desktop.clipboard()).includes(await app.shownPath()), "the clipboard");
    });

  await goTo("from");
  await job("trash", 0, () => app.press("Control+a", "Delete"));
  await job("undo the trashing", COUNT, () => app.press("Control+z"));
  await put("cut", "Control+x");
  await goTo("to");
  await job("move here", COUNT, () => app.press("Control+v"));
  await job("undo the move", 0, () => app.press("Control+z"));
  await goTo("from");
  await put("copy", "Control+c");
  await goTo("copies");
  await job("copy here", COUNT, () => app.press("Control+v"));
  await job("delete permanently", 0, async () => {
    await app.press("Control+a", "Shift+Delete");
    await app.answer("confirm");
  });
}

export function run() {
  return withWindow(measure);
}
