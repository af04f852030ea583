import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeInventory } from "../release/inventory.js";
import { pack } from "./archives.js";
import { bundle } from "./bundle.js";
import { openToEveryone } from "./files.js";
import { writeDesktopFiles } from "./freedesktop.js";
import { writeLauncher } from "./launchers.js";
import { NAME } from "./product.js";

/** The runtime's executable. The plain name is the launcher's. */
const EXECUTABLE = `${NAME}-bin`;

/**
 * Makes the folder that holds one whole version.
 * @param {import("./bundle.js").Parts} parts
 * @param {string} version
 * @returns {Promise<string>}
 */
export async function linuxVersionFolder(parts, version) {
  const folder = join(parts.scratch, "version");
  await bundle(parts, folder, { name: EXECUTABLE });
  // This one names the folder that it was built in.
  rmSync(join(folder, `${EXECUTABLE}.desktop`));
  writeDesktopFiles(join(folder, "share"), version);
  for (const name of ["LICENSE", "THIRD-PARTY-LICENSES.txt"]) {
    renameSync(join(folder, "package.nw", name), join(folder, name));
  }
  writeLauncher("version.sh", folder, parts.runtime);
  return folder;
}

/**
 * @param {string} versionFolder
 * @param {string} file The tar.gz to write.
 * @param {number} level
 * @returns {Promise<void>}
 */
export async function packPortable(versionFolder, file, level) {
  const top = join(versionFolder, "..", NAME);
  writeLauncher("portable.sh", top);
  const inventory = writeInventory(versionFolder, join(versionFolder, "package.nw"));
  renameSync(versionFolder, join(top, "current"));
  openToEveryone(top);
  await pack(top, file, level);
  renameSync(join(top, "current"), versionFolder);
  rmSync(inventory);
}
