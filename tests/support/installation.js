import fs from "node:fs";
import { dirname, join } from "node:path";
import { NATIVE_PACKAGES } from "../../tools/bundles.js";
import { DIST, ROOT } from "../../tools/paths.js";

/** Lays the compiled program out in a folder as npm installs it, with the repack. Returns its launcher. */
export function installInto(folder, { place = fs.symlinkSync } = {}) {
  for (const path of ["package.json", "index.html", "assets/icons", "js/Cli/file-explorer.cjs"])
    fs.cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  fs.cpSync(DIST, join(folder, "dist"), { recursive: true, filter: (path) => !/\.(map|tmp)$|\/dist\/pdf/.test(path) });
  for (const name of new Set([...NATIVE_PACKAGES, "@koromix", "@nwjs-binaries"].map((name) => name.split("/")[0]))) {
    const target = join(folder, "node_modules", name);
    fs.mkdirSync(dirname(target), { recursive: true });
    place(fs.realpathSync(join(ROOT, "node_modules", name)), target);
  }
  return join(folder, "js", "Cli", "file-explorer.cjs");
}
