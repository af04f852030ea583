import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "./paths.js";

/**
 * @param {string} ending
 * @param {"page" | "node"} runsIn
 * @returns {import("./esbuild-options.js").Bundle[]}
 */
function sourcesEnding(ending, runsIn) {
  return readdirSync(join(ROOT, "js"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(ending))
    .map((path) => ({ source: `js/${path.replaceAll("\\", "/")}`, name: basename(path, ".ts"), runsIn }));
}

/**
 * Everything that `node build.js` compiles. A "page" bundle is an ES module or stylesheet for the window. A "node"
 * bundle is CommonJS ending in ".js", the only kind that the runtime can fork.
 * @type {readonly import("./esbuild-options.js").Bundle[]}
 */
export const BUNDLES = [
  { source: "js/app.ts", name: "app", runsIn: "page" },
  { source: "assets/css/main.css", name: "app", runsIn: "page" },
  { source: "js/Platform/headStart.ts", name: "head-start", runsIn: "node" },
  { source: "js/Engine/Reader/main.ts", name: "reader", runsIn: "node" },
  { source: "js/Engine/Jobs/main.ts", name: "engine", runsIn: "node" },
  { source: "js/Cli/main.ts", name: "cli", runsIn: "node" },
  ...sourcesEnding(".tasks.ts", "node"),
  ...sourcesEnding(".worker.ts", "page"),
];

/** Packages that hold native code, so they are loaded from node_modules and must be in "dependencies". */
export const NATIVE_PACKAGES = ["koffi"];
