import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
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
  if (!runtimeIn(folder) && (await answers(downloadSite()))) download(folder);
  const isThere = runtimeIn(folder) !== undefined;
  if (!isThere) console.error('The official NW.js could not be downloaded; "npm run runtime" tries again.');
  return isThere;
}

/**
 * Left to itself the package unpacks in place, where the launcher would take half a runtime for a whole one, and keeps a
 * download that broke off, whose checksum then fails every later try. So each try gets an empty folder.
 * @param {string} folder
 */
function download(folder) {
  console.error("Downloading NW.js");
  const unfinished = join(folder, "unfinished");
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished);
  const { status } = spawnSync(process.execPath, [join("src", "postinstall.js")], {
    cwd: folder,
    env: { ...process.env, npm_config_nwjs_cache_dir: unfinished },
    stdio: ["ignore", 2, 2],
  });
  const name = status === 0 && runtimeIn(unfinished);
  if (name) renameSync(join(unfinished, name), join(folder, name));
  rmSync(unfinished, { recursive: true });
}

/**
 * @param {string} folder
 * @returns {string | undefined} The name of the unpacked runtime.
 */
function runtimeIn(folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.find((entry) => entry.isDirectory() && entry.name.startsWith("nwjs-"))?.name;
}

/** @returns {string} */
export function downloadSite() {
  return process.env.npm_config_nwjs_urlbase || process.env.NWJS_URLBASE || "https://dl.nwjs.io";
}

/**
 * @param {string} url
 * @returns {Promise<boolean>}
 */
export function answers(url) {
  return fetch(url, { method: "HEAD", signal: AbortSignal.timeout(ANSWER_WITHIN_MS) }).then(
    () => true,
    () => false,
  );
}

if (process.argv[1] === import.meta.filename && !(await downloadOfficialRuntime())) process.exitCode = 1;
