import { existsSync } from "node:fs";
import { commandLineFlags, GPU_DEVICES } from "../../js/Cli/runtimeFlags.js";
import { ROOT } from "../../tools/paths.js";
import "./typescript.js";

const { findRepack, findRuntime } = await import("../../js/Cli/Runtime.ts");

/** Tests pin the repack, the oldest runtime that the launcher may choose, unless NWJS_BINARY names another. */
export const RUNTIME = process.env.NWJS_BINARY ?? (findRepack(ROOT) ?? findRuntime(ROOT))?.executable;

/** What the launcher would give that runtime, for a test that starts it in another way. */
export const RUNTIME_FLAGS = commandLineFlags({ origin: "", executable: RUNTIME }, process.platform);

/** All that a runtime gets on this machine which the program has not been tested on. */
export const UNTUNED_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ^NOTFOUND,EXCLUDE 127.0.0.1",
  "--disable-background-timer-throttling",
  "--js-flags=--expose-gc",
  "--disable-features=MediaRouter,GwpAsanMalloc,GwpAsanPartitionAlloc",
  ...(GPU_DEVICES.some((device) => existsSync(device)) ? [] : ["--disable-gpu"]),
];
