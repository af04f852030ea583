// From launch until the picture stops changing, watched from outside in the X server's frame buffer.
import fs from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { LAUNCHER, ROOT } from "../../tools/paths.js";
import { startDisplay } from "../support/display.js";
import { kill, outputOf, start } from "../support/processes.js";
import { RUNTIME } from "../support/runtime.js";
import { Sandbox } from "../support/sandbox.js";
import { inTurn, median, report, reportRatio } from "./support/figures.js";
import { benchFolder } from "./support/folders.js";
import { cpuMs, memoryMb } from "./support/usage.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const QUIET_MS = 1500;
const EVERY_NTH_BYTE = 52;

function screenReader(file) {
  const fd = fs.openSync(file, "r");
  const whole = Buffer.alloc(fs.fstatSync(fd).size);
  return () => {
    fs.readSync(fd, whole, 0, whole.length, 0);
    const sample = Buffer.alloc(Math.floor(whole.length / EVERY_NTH_BYTE));
    for (let i = 0; i < sample.length; i++) sample[i] = whole[i * EVERY_NTH_BYTE + 1];
    return sample;
  };
}

/** A blinking caret is no change: more than one sample in a thousand must differ. */
function differ(a, b) {
  let count = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) count++;
  return count > a.length / 1000;
}

async function timeLaunch(command, title, env, readScreen) {
  const frames = [{ at: 0, sample: readScreen() }];
  const began = performance.now();
  const child = start("dbus-run-session", ["--", ...command], { env });
  try {
    const busy = { at: 0, checkedAt: 0, cpu: 0 };
    for (let now = 0; frames.length === 1 || now - busy.at < QUIET_MS; await delay(20)) {
      now = performance.now() - began;
      if (now > 60_000) throw new Error(`${command.join(" ")} did not settle:\n${child.output}`);
      const sample = readScreen();
      if (!sample.equals(frames.at(-1).sample)) {
        if (differ(sample, frames.at(-1).sample)) busy.at = now;
        frames.push({ at: now, sample });
      }
      if (now - busy.checkedAt < 500) continue;
      const cpu = cpuMs(child.pid);
      Object.assign(busy, { checkedAt: now, cpu }, cpu - busy.cpu > 100 && { at: now });
    }
    const windows = await outputOf("wmctrl", ["-l"], { env });
    if (!windows.includes(title)) throw new Error(`${command.join(" ")} shows no window for ${title}: ${windows}`);
    const settled = frames[frames.findLastIndex(({ sample }) => differ(sample, frames.at(-1).sample)) + 1];
    return { ms: settled.at, mb: memoryMb(child.pid) };
  } finally {
    await kill(child);
    await delay(400);
  }
}

/** The product's window with one word in it. */
function emptyApp(folder, keepsFlag) {
  const { window, "chromium-args": all } = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));
  const flags = all.split(" ").filter(keepsFlag).join(" ");
  const { width, height, frame } = window;
  const manifest = { name: "empty", main: "index.html", window: { width, height, frame }, "chromium-args": flags };
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  fs.writeFileSync(join(folder, "index.html"), "<!doctype html><title>empty</title>empty");
  return folder;
}

export async function run() {
  const [small, big] = [benchFolder(100), benchFolder(100_000)];
  const scratch = new Sandbox();
  const display = await startDisplay(["-fbdir", scratch.root, "-nocursor"]);
  const readScreen = screenReader(join(scratch.root, "Xvfb_screen0"));
  const launching = (command, title) => {
    const env = { ...new Sandbox().env, DISPLAY: display.name, NWJS_BINARY: RUNTIME, NO_AT_BRIDGE: "1" };
    // The launcher's check that the build is fresh is part of what a user waits for.
    if (!process.env.FILE_EXPLORER_PREBUILT) delete env.FILE_EXPLORER_PREBUILT;
    return () => timeLaunch(command, title, env, readScreen);
  };
  try {
    const results = await inTurn(ROUNDS, {
      empty: launching([RUNTIME, emptyApp(scratch.newFolder(), (flag) => !/gpu|rasterizer/.test(flag))], "empty"),
      emptyWithoutGpu: launching([RUNTIME, emptyApp(scratch.newFolder(), () => true)], "empty"),
      small: launching([process.execPath, LAUNCHER, small.path], basename(small.path)),
      big: launching([process.execPath, LAUNCHER, big.path], basename(big.path)),
      dolphinSmall: launching(["dolphin", small.path], basename(small.path)),
      dolphinBig: launching(["dolphin", big.path], basename(big.path)),
    });
    const ms = (name) => median(results[name].map((result) => result.ms));
    const mb = (name) => median(results[name].map((result) => result.mb));
    const against = (ours, theirs) => `${Math.round(mb(ours))} MB against ${Math.round(mb(theirs))} MB`;
    reportRatio("100,000 files, against Dolphin", ms("big"), ms("dolphinBig"), 0.7);
    reportRatio("100 files, against an empty NW.js window", ms("small"), ms("empty"), 1.15);
    reportRatio("the same, with the GPU switched off there too", ms("small"), ms("emptyWithoutGpu"));
    reportRatio("100 files, against Dolphin", ms("small"), ms("dolphinSmall"));
    report("memory beyond an empty NW.js window", mb("small") - mb("empty"), "MB", 50, against("small", "empty"));
    report(
      "memory at 100 files, against Dolphin",
      mb("small") / mb("dolphinSmall"),
      "×",
      undefined,
      against("small", "dolphinSmall"),
    );
    report(
      "memory at 100,000 files, against Dolphin",
      mb("big") / mb("dolphinBig"),
      "×",
      undefined,
      against("big", "dolphinBig"),
    );
  } finally {
    await display.stop();
  }
}
