import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.js";

const ANSWER_WITHIN_MS = 3000;

/**
 * Runs the download of the "nw" package. npm is kept from running it, because there a site that does not answer would
 * hold up the whole install. A failure is no error: the launcher falls back to the repack.
 * @param {string} [folder] The installed "nw" package.
 * @returns {Promise<boolean>} Whether the official runtime is there now.
 */
export async function downloadOfficialRuntime(folder = join(ROOT, "node_modules", "nw")) {
  if (!existsSync(folder)) return false;
  if (!holdsRuntime(folder) && (await answers(process.env.NWJS_URLBASE ?? "https://dl.nwjs.io"))) {
    console.error("Downloading NW.js");
    spawnSync(process.execPath, [join("src", "postinstall.js")], { cwd: folder, stdio: ["ignore", 2, 2] });
  }
  const isThere = holdsRuntime(folder);
  if (!isThere) console.error('The official NW.js could not be downloaded; "npm run runtime" tries again.');
  return isThere;
}

/**
 * @param {string} folder
 * @returns {boolean}
 */
function holdsRuntime(folder) {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => entry.isDirectory() && /^nwjs-/.test(entry.name));
}

/**
 * @param {string} url
 * @returns {Promise<boolean>}
 */
function answers(url) {
  return fetch(url, { method: "HEAD", signal: AbortSignal.timeout(ANSWER_WITHIN_MS) }).then(
    () => true,
    () => false,
  );
}

if (process.argv[1] === import.meta.filename && !(await downloadOfficialRuntime())) process.exitCode = 1;
