import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const RULE = "=".repeat(78);

/**
 * @param {readonly string[]} paths Files as esbuild names them, from the checkout.
 * @returns {string[]} The folders of the npm packages that they belong to.
 */
export function packagesOf(paths) {
  const folders = paths.map((path) => /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []).flat();
  return [...new Set(folders)].sort();
}

/**
 * @param {readonly string[]} folders
 * @returns {string} Each npm package's name, version and licence, with the text that it ships.
 */
export function licencesOf(folders) {
  return folders.map(licenceOf).join("");
}

/**
 * @param {string} folder
 * @returns {string}
 */
function licenceOf(folder) {
  const { name, version, license, licenses } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  const terms = license ?? licenses?.[0]?.type ?? "see below";
  const text = texts.join("\n\n") || "The package names its licence and ships no text of it.";
  return `${RULE}\n${name} ${version} (${terms})\n${RULE}\n\n${text}\n\n`;
}
