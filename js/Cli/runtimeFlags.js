// The runtime's flags beyond those in package.json, which every runtime gets. A flag of the same name there would
// replace one given here. This is JavaScript because the package builder reads it too.

/**
 * @typedef {object} Flags
 * @property {readonly string[]} v8
 * @property {readonly string[]} chromium
 * @property {readonly string[]} linux For Chromium on Linux. These work only on the command line.
 */

/**
 * For a runtime that the program has not been tested on.
 * @type {Flags}
 */
const DOCUMENTED = {
  v8: ["--expose-gc"],
  // The media router would search the local network for screens.
  chromium: ["--disable-features=MediaRouter"],
  linux: [],
};

/**
 * For NW.js 0.87. These name internals, which another release may drop or change.
 * @type {Flags}
 */
const TUNED = {
  v8: [
    "--min-semi-space-size=8",
    "--expose-gc",
    "--invocation-count-for-maglev=5000",
    "--invocation-count-for-turbofan=30000",
  ],
  chromium: [
    "--disable-features=GwpAsanMalloc,GwpAsanPartitionAlloc,MediaRouter,WebUSB",
    "--disable-software-rasterizer",
  ],
  linux: [
    // With no GPU driver and no network in use, these two processes would guard nothing.
    "--in-process-gpu",
    "--enable-features=NetworkServiceInProcess2",
    // The runtime runs every process without a sandbox anyway, and starts two zygotes before it says so.
    "--no-sandbox",
    "--no-zygote",
  ],
};

/** A package's origin, or the folder that a release unpacks into. */
const TESTED_RELEASE = / 0\.87\.0\b|\bnwjs(-sdk)?-v0\.87\.0-/;

/**
 * @param {{ origin: string, executable?: string }} runtime
 * @returns {Flags}
 */
function flagsOf({ origin, executable = "" }) {
  return TESTED_RELEASE.test(`${origin} ${executable}`) ? TUNED : DOCUMENTED;
}

/**
 * @param {{ origin: string, executable?: string }} runtime
 * @param {string} platform
 * @returns {string[]}
 */
export function commandLineFlags(runtime, platform) {
  const { v8, chromium, linux } = flagsOf(runtime);
  return [`--js-flags=${v8.join(" ")}`, ...chromium, ...(platform === "linux" ? linux : [])];
}

/**
 * The flags for the manifest of a package, whose runtime may be started with no launcher.
 * @param {{ origin: string, executable?: string }} runtime
 * @param {{ "chromium-args": string }} manifest
 * @returns {{ "js-flags": string, "chromium-args": string }}
 */
export function manifestFlags(runtime, manifest) {
  const { v8, chromium } = flagsOf(runtime);
  return { "js-flags": v8.join(" "), "chromium-args": [manifest["chromium-args"], ...chromium].join(" ") };
}
