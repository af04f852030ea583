import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "./paths.js";
import { run } from "./run.js";

/**
 * Installs the locked packages unless they are all there.
 * @returns {boolean} Whether it had to.
 */
export function ensureNpmPackages() {
  if (isInstalled()) return false;
  console.error("Installing npm packages");
  const args = ["install", "--no-save", "--include=dev", "--include=optional", "--ignore-scripts"];
  // On Windows "npm" is a batch file, which only a shell could start.
  const npm = process.env.npm_execpath ?? "";
  if (basename(npm) === "npm-cli.js") run(process.execPath, [npm, ...args]);
  else run("npm", args);
  return true;
}

/** @returns {boolean} */
function isInstalled() {
  const present = versionsIn("node_modules/.package-lock.json");
  return Object.entries(versionsIn("package-lock.json")).every(
    ([path, { version, optional }]) =>
      path === "" || optional || (present[path]?.version === version && existsSync(join(ROOT, path))),
  );
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function versionsIn(lockFile) {
  const path = join(ROOT, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}
