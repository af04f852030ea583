// A launch while the program waits in the tray, against a launch of Dolphin. Both are timed as in launch.js.
import { basename, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { LAUNCHER } from "../../tools/paths.js";
import { Desktop } from "../support/desktop.js";
import { startDisplay } from "../support/display.js";
import { kill, start } from "../support/processes.js";
import { RUNTIME } from "../support/runtime.js";
import { Sandbox } from "../support/sandbox.js";
import { Trayer } from "../support/trays.js";
import { writeTree } from "../support/tree.js";
import { until } from "../support/wait.js";
import { inTurn, median, report, reportRatio } from "./support/figures.js";
import { benchFolder } from "./support/folders.js";
import { screenReader, timeLaunch } from "./support/screen.js";
import { cpuMs, memoryMb, untilIdle } from "./support/usage.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const IDLE_MS = 10_000;

/** Starts the program on another folder and closes its window, so that the folder to be timed is new to it. */
async function whileResident(env, measure) {
  const sandbox = new Sandbox();
  const own = { ...sandbox.env, ...env };
  // The launcher's check that the build is fresh is part of what a user waits for.
  if (!process.env.FILE_EXPLORER_PREBUILT) delete own.FILE_EXPLORER_PREBUILT;
  const settings = JSON.stringify({ version: 1, stayResident: true });
  writeTree(own.XDG_CONFIG_HOME, { "file-explorer": { "settings.json": settings } });
  const desktop = new Desktop(own);
  const tray = new Trayer({ desktop, env: own });
  const others = [await desktop.window()];
  const ourWindow = async () => (await desktop.windows()).find((id) => !others.includes(id));
  const resident = start(process.execPath, [LAUNCHER, sandbox.home], { env: own });
  try {
    await until(async () => (await tray.icons()).length > 0, "the tray icon", 40_000);
    await desktop.run("wmctrl", "-ic", await ourWindow());
    await until(async () => !(await ourWindow()), "the window to hide");
    await untilIdle(resident.pid);
    return await measure(resident, own);
  } finally {
    await kill(resident);
    await tray.stop();
    await delay(400);
    sandbox.remove();
  }
}

async function idleCost({ pid }) {
  // Threads that were needed at the start are kept for a while.
  await delay(IDLE_MS);
  const before = cpuMs(pid);
  await delay(IDLE_MS);
  return { share: (cpuMs(pid) - before) / IDLE_MS, mb: memoryMb(pid) };
}

export async function run() {
  const { path } = benchFolder(100);
  const scratch = new Sandbox();
  const display = await startDisplay(["-fbdir", scratch.root, "-nocursor"]);
  const readScreen = screenReader(join(scratch.root, "Xvfb_screen0"));
  const shared = { DISPLAY: display.name, NWJS_BINARY: RUNTIME, NO_AT_BRIDGE: "1" };
  const env = { ...scratch.env, ...shared };
  const launchAgain = (resident, env) =>
    timeLaunch([process.execPath, LAUNCHER, path], basename(path), env, readScreen, resident);
  try {
    const results = await inTurn(ROUNDS, {
      resident: () => whileResident(shared, launchAgain),
      dolphin: () => timeLaunch(["dolphin", path], basename(path), env, readScreen),
    });
    const ms = (name) => median(results[name].map((result) => result.ms));
    reportRatio("100 files while resident, against Dolphin", ms("resident"), ms("dolphin"), 1);
    const { share, mb } = await whileResident(shared, idleCost);
    report("processor while waiting in the tray", share * 100, "%", 1);
    report("memory while waiting in the tray", mb, "MB");
  } finally {
    await display.stop();
  }
}
