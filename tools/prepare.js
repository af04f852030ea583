// This file and what it imports at the top run on a fresh clone, so they use nothing from node_modules.
import { accessSync, constants, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEBIAN_PACKAGES, ensureDebianPackages } from "./debian.js";
import { ensureNpmPackages } from "./npm.js";
import { downloadOfficialRuntime } from "./official-runtime.js";
import { DIST, ROOT } from "./paths.js";
import { SetupError } from "./run.js";

const MODULES = join(ROOT, "node_modules");
const NW_PACKAGE = join(MODULES, "nw");
/** The launcher looks for these marks instead of repeating the checks. npm removes the second when it updates "nw". */
const SET_UP = join(MODULES, ".set-up");
const DOWNLOAD_TRIED = join(NW_PACKAGE, ".download-tried");

/**
 * Installs what is missing and compiles. Ends the process with a message when it cannot.
 * @param {keyof typeof DEBIAN_PACKAGES} purpose
 * @returns {Promise<void>}
 */
export async function prepare(purpose) {
  try {
    const locked = [ROOT, MODULES, DIST].find((folder) => existsSync(folder) && !isWritable(folder));
    if (locked) return useAsItIs(purpose, locked);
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
  ensureNpmPackages();
  // Tests use the repack wherever there is one, so they need no download.
  const hasRepack = existsSync(join(MODULES, "@nwjs-binaries", `${process.platform}-${process.arch}`));
  const wantsOfficial = !hasRepack || (purpose === "start" && !existsSync(DOWNLOAD_TRIED));
  if (wantsOfficial && !process.env.NWJS_BINARY && existsSync(NW_PACKAGE)) {
    await downloadOfficialRuntime();
    writeFileSync(DOWNLOAD_TRIED, "");
  }
  if (!existsSync(SET_UP)) writeFileSync(SET_UP, "");
}

/**
 * Another user's checkout can be started as it was last compiled, and no more.
 * @param {keyof typeof DEBIAN_PACKAGES} purpose
 * @param {string} folder
 * @returns {void}
 */
function useAsItIs(purpose, folder) {
  const problem = `You may not write to ${folder}`;
  if (purpose !== "start") throw new SetupError(`${problem}. Run this in a clone of your own.`);
  if (!existsSync(join(DIST, "build.json")))
    throw new SetupError(`${problem}, and the program is not compiled. Its owner can run "npm install" there.`);
  if (process.platform === "linux") ensureDebianPackages(DEBIAN_PACKAGES.start);
  console.error(`${problem}, so the program starts as it was last compiled.`);
}

/**
 * @param {string} folder
 * @returns {boolean}
 */
function isWritable(folder) {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

if (process.argv[1] === import.meta.filename) await prepare("test");
