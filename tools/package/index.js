import { renameSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { stageApp, writeManifest } from "./app.js";
import { pack } from "./archives.js";
import { debianVersion, packDeb } from "./deb.js";
import { inScratchFolder, openToEveryone } from "./files.js";
import { linuxVersionFolder, packPortable } from "./linux.js";
import { macApp } from "./macos.js";
import { MANIFEST, NAME, OUTPUT } from "./product.js";
import { chooseRuntime } from "./runtimes.js";
import { TARGETS } from "./targets.js";
import { windowsFolder } from "./windows.js";

/**
 * @typedef {object} Options
 * @property {keyof typeof TARGETS} [platform] By default Linux.
 * @property {import("./targets.js").Format[]} [formats] By default all of the platform's.
 * @property {"official" | "repack"} [runtime] By default the official one if it can be had.
 * @property {string} [version] By default that of package.json.
 * @property {{ manifestUrl: string, publicKey: string }} [updates] By default that of package.json.
 * @property {boolean} [fast] Whether to leave the packages uncompressed.
 * @property {string} [out]
 */

/**
 * @param {Options} [options]
 * @returns {Promise<{ files: string[], runtime: string }>} The packages, and where their runtime came from.
 */
export async function buildPackages(options = {}) {
  const target = TARGETS[options.platform ?? "linux"];
  const { version = MANIFEST.version, updates = MANIFEST.updates, formats = target.formats, fast = false } = options;
  const out = resolve(options.out ?? OUTPUT);
  const level = fast ? 0 : 6;
  const runtime = await chooseRuntime(target, options.runtime);
  const fields = { version, updates, runtime: runtime.origin };

  return inScratchFolder(out, async (scratch) => {
    const parts = { target, runtime, app: join(scratch, "app"), scratch };
    await stageApp(parts.app, target, { ...fields, install: "portable" });
    /** @type {(format: import("./targets.js").Format) => string} */
    const fileFor = (format) =>
      format === "deb"
        ? join(scratch, `${NAME}_${debianVersion(version)}_amd64.deb`)
        : join(scratch, `${NAME}-${version}-${target.system}-${target.arch}.${format}`);

    if (target.system === "linux") {
      const folder = await linuxVersionFolder(parts, version);
      if (formats.includes("tar.gz")) await packPortable(folder, fileFor("tar.gz"), level);
      if (formats.includes("deb")) {
        writeManifest(join(folder, "package.nw"), { ...fields, install: "system" });
        await packDeb(folder, fileFor("deb"), { version, fast });
      }
    } else {
      const folder = await (target.system === "win" ? windowsFolder : macApp)(parts, version);
      openToEveryone(folder);
      await pack(folder, fileFor("zip"), level);
    }

    const files = formats.map(fileFor).map((file) => {
      renameSync(file, join(out, basename(file)));
      return join(out, basename(file));
    });
    return { files, runtime: runtime.origin };
  });
}
