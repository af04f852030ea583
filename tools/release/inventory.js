import { readdirSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

/**
 * Lists a version's own files, which are the only ones that the updater will ever delete. To be called last.
 * @param {string} versionFolder
 * @param {string} appFolder The folder of package.json, within it.
 * @returns {string} The list's path.
 */
export function writeInventory(versionFolder, appFolder) {
  const file = join(appFolder, "inventory.json");
  writeFileSync(file, "");
  /** @type {(folder: string) => string[]} */
  const list = (folder) =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const item = join(folder, entry.name);
      const path = relative(versionFolder, item).replaceAll(sep, "/");
      return entry.isDirectory() ? [`${path}/`, ...list(item)] : [path];
    });
  writeFileSync(file, `${JSON.stringify(list(versionFolder).sort(), null, 1)}\n`);
  return file;
}
