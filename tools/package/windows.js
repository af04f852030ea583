import { join } from "node:path";
import { bundle } from "./bundle.js";
import { write } from "./files.js";
import { windowsIcon } from "./icons.js";
import { COPYRIGHT, NAME, TITLE } from "./product.js";

/**
 * @param {import("./bundle.js").Parts} parts
 * @param {string} version
 * @returns {Promise<string>} The folder to pack.
 */
export async function windowsFolder(parts, version) {
  const top = join(parts.scratch, NAME);
  const icon = join(parts.scratch, "icon.ico");
  write(icon, windowsIcon());
  const numbers = version.replace(/[-+].*/, "");
  await bundle(parts, join(top, "current"), {
    ...{ name: NAME, icon, version: numbers, fileVersion: numbers, productVersion: numbers },
    ...{ productName: TITLE, fileDescription: TITLE, company: `${TITLE} maintainers`, legalCopyright: COPYRIGHT },
    originalFilename: `${NAME}.exe`,
  });
  return top;
}
