// From launch until the picture stops changing, watched from outside in the X server's frame buffer.
import fs from "node:fs";
import { basename, join } from "node:path";

import { LAUNCHER, ROOT } from "../../tools/paths.js";
import { startDisplay } from "../support/display.js";
import { RUNTIME, RUNTIME_FLAGS } from "../support/runtime.js";
import { Sandbox } from "../support/sandbox.js";
import { inTurn, median, report, reportRatio } from "./support/figures.js";
import { benchFolder } from "./support/folders.js";
import { screenReader, timeLaunch } from "./support/screen.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);

/** The product's window with one word in it. */
function emptyApp(folder) {
  const product = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));

  const { width, height, frame } = product.window;
  const manifest = { name: "empty", main: "index.html", window: { width, height, frame } };
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  fs.writeFileSync(join(folder, "index.html"), "<!doctype html><title>empty</title>empty");
  return folder;
}

export async function run() {
  const [small, big] = [benchFolder(100), benchFolder(100_000)];
  const scratch = new Sandbox();
  // The launcher would share its pages with this process, and be charged only half of them.
  const node = join(scratch.root, "node");
  fs.copyFileSync(process.execPath, node);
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
      empty: launching([RUNTIME, emptyApp(scratch.newFolder()), ...RUNTIME_FLAGS], "empty"),
      small: launching([node, LAUNCHER, small.path], basename(small.path)),
      big: launching([node, LAUNCHER, big.path], basename(big.path)),
      dolphinSmall: launching(["dolphin", small.path], basename(small.path)),
      dolphinBig: launching(["dolphin", big.path], basename(big.path)),
    });
    const ms = (name) => median(results[name].map((result) => result.ms));
    const mb = (name) => median(results[name].map((result) => result.mb));
    const against = (ours, theirs) => `${Math.round(mb(ours))} MB against ${Math.round(mb(theirs))} MB`;
    reportRatio("100,000 files, against Dolphin", ms("big"), ms("dolphinBig"), 0.45);
    reportRatio("100 files, against Dolphin", ms("small"), ms("dolphinSmall"), 1.5);
    reportRatio("100 files, against an empty NW.js window", ms("small"), ms("empty"));
    report(
      "memory beyond an empty NW.js window",
      mb("small") - mb("empty"),
      "MB",
      undefined,
      against("small", "empty"),
    );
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
