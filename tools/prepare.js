// This file and what it imports at the top run on a fresh clone, so they use nothing from node_modules.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEBIAN_PACKAGES, ensureDebianPackages } from "./debian.js";
import { ensureNpmPackages } from "./npm.js";
import { downloadOfficialRuntime } from "./official-runtime.js";
import { ROOT } from "./paths.js";
import { SetupError } from "./run.js";

/**
 * Installs what is missing and compiles. Ends the process with a message when it cannot.
 * @param {keyof typeof DEBIAN_PACKAGES} purpose
 * @returns {Promise<void>}
 */
export async function prepare(purpose) {
  try {
    await install(purpose);
    const { build } = await import("./build.js");
    if (!(await build())) throw new SetupError("The program did not compile.");
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}

/**
 * @param {keyof typeof DEBIAN_PACKAGES} purpose
 * @returns {Promise<void>}
 */
async function install(purpose) {
  // For anyone but root, the specs that lack a package are skipped, and the report gives the line to paste.
  const maySkip = purpose === "test" && process.getuid?.() !== 0;
  if (process.platform === "linux" && !maySkip) ensureDebianPackages(DEBIAN_PACKAGES[purpose]);
  const isFresh = ensureNpmPackages();
  // Tests use the repack wherever there is one, so they need no download.
  const hasRepack = existsSync(join(ROOT, "node_modules", "@nwjs-binaries", `${process.platform}-${process.arch}`));
  const wantsOfficial = !hasRepack || (isFresh && purpose === "start");
  if (wantsOfficial && !process.env.NWJS_BINARY) await downloadOfficialRuntime();
  // The launcher looks for this mark instead of repeating the checks above.
  writeFileSync(join(ROOT, "node_modules", ".set-up"), "");
}

if (process.argv[1] === import.meta.filename) await prepare("test");
