// The one table of the runtime's flags. This is JavaScript because the package builder reads it too.
import { existsSync } from "node:fs";

/**
 * "tested" is NW.js 0.87: such a flag names an internal, which another release may drop or change.
 * @typedef {"tested" | "linux" | "noGpu"} Condition
 * @typedef {{ origin: string, executable?: string }} Runtime
 */

/**
 * A flag is given when all of its conditions hold. The values of flags with one name are joined.
 * @type {readonly [flag: string, ...conditions: Condition[]][]}
 */
const FLAGS = [
  // The runtime must not use the network.
  ["--disable-background-networking"],
  ["--disable-component-update"],
  ["--no-proxy-server"],
  ["--host-resolver-rules=MAP * ^NOTFOUND,EXCLUDE 127.0.0.1"],

  // The shared services run in the first window's page, also while that is hidden, when each timer would take a second.
  ["--disable-background-timer-throttling"],

  // With a larger young heap the start needs no garbage collection.
  ["--js-flags=--min-semi-space-size=8", "tested"],
  // Optimising later leaves a core to short work. A first search takes 295 ms instead of 365 (medians of 12 rounds).
  ["--js-flags=--invocation-count-for-maglev=5000 --invocation-count-for-turbofan=30000", "tested"],
  // Engine/Listing/garbage.ts gives the memory of closed listings back with this.
  ["--js-flags=--expose-gc"],
  // The media router would search the local network for screens.
  ["--disable-features=MediaRouter"],
  // This allocation sampler occasionally catches the runtime reading out of bounds, and crashes the window.
  // Every runtime gets this, because the release is not recognised in a folder that has been renamed.
  ["--disable-features=GwpAsanMalloc,GwpAsanPartitionAlloc"],
  // The runtime would survey the USB devices some seconds after the start.
  ["--disable-features=WebUSB", "tested"],
  // The network is not used, so a separate process for it would protect nothing.
  ["--enable-features=NetworkServiceInProcess2", "tested", "linux"],
  // The runtime runs every process without a sandbox anyway, and starts two zygotes before it says so.
  ["--no-sandbox", "tested", "linux"],
  ["--no-zygote", "tested", "linux"],
  // Without a GPU the runtime would set up OpenGL in software, in a process of its own, and then not use it.
  ["--disable-gpu", "linux", "noGpu"],
  ["--disable-software-rasterizer", "tested", "linux", "noGpu"],
  ["--in-process-gpu", "tested", "linux", "noGpu"],
];

/** On Linux a GPU's driver makes one of these: Mesa, NVIDIA, or Windows under WSL. */
export const GPU_DEVICES = ["/dev/dri/renderD128", "/dev/nvidiactl", "/dev/dxg"];

/** Matches the release in a runtime's `origin`, or in the name of the folder that it was unpacked into. */
const TESTED_RELEASE = / 0\.87\.0\b|\bnwjs(-sdk)?-v0\.87\.0-/;

/**
 * @param {Runtime} runtime
 * @param {string} platform
 * @param {boolean} [hasGpu] Only Linux is asked; elsewhere the runtime decides.
 * @returns {string[]}
 */
export function commandLineFlags(runtime, platform, hasGpu = GPU_DEVICES.some((device) => existsSync(device))) {
  const tested = TESTED_RELEASE.test(`${runtime.origin} ${runtime.executable ?? ""}`);
  const holds = { tested, linux: platform === "linux", noGpu: !hasGpu };
  /** @type {Map<string, string>} */
  const byName = new Map();
  for (const [flag, ...conditions] of FLAGS) {
    if (!conditions.every((condition) => holds[condition])) continue;
    const [name = ""] = flag.split("=");
    const separator = name === "--js-flags" ? " " : ",";
    byName.set(name, byName.has(name) ? byName.get(name) + separator + flag.slice(name.length + 1) : flag);
  }
  return [...byName.values()];
}

/**
 * The flags for the manifest of a package, whose runtime may be started with no launcher. Those for Linux work only on
 * the command line.
 * @param {Runtime} runtime
 * @returns {{ "js-flags": string, "chromium-args": string }}
 */
export function manifestFlags(runtime) {
  const flags = commandLineFlags(runtime, "any");
  const v8 = flags.find((flag) => flag.startsWith("--js-flags=")) ?? "";
  const chromium = flags.filter((flag) => flag !== v8).map((flag) => flag.replace(/=(.* .*)/, "='$1'"));
  return { "js-flags": v8.slice("--js-flags=".length), "chromium-args": chromium.join(" ") };
}
