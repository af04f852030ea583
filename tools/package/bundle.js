/** Joins the app and a runtime with nw-builder, which is handed all that it would otherwise download. */
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import nwbuild from "nw-builder";
import { pack } from "./archives.js";
import { hashOf, openToEveryone, walk, write } from "./files.js";
import { releaseNames } from "./runtimes.js";

/** The SDK's tools, and the lists of strings that only Chromium's translators use. */
const SDK_ONLY = /^(chromedriver|nwjc|minidump_\w+|dump_syms|payload)(\.exe)?$|^p?nacl|\.pak\.info$/;

/**
 * @typedef {object} Parts
 * @property {import("./targets.js").Target} target
 * @property {import("./runtimes.js").Runtime} runtime
 * @property {string} app The staged app.
 * @property {string} scratch
 */

/**
 * @param {Parts} parts
 * @param {string} outDir
 * @param {object} details nw-builder's options for the app on this platform.
 * @returns {Promise<void>}
 */
export async function bundle({ target, runtime, app, scratch }, outDir, details) {
  const { version, flavor } = runtime;
  const cacheDir = join(scratch, "nw-builder");
  const { folder, archive } = releaseNames(runtime, target);
  mkdirSync(cacheDir);
  if (flavor === "normal") cpSync(runtime.path, join(cacheDir, archive));
  else await packRepack(runtime.path, join(cacheDir, folder), join(cacheDir, archive));
  write(join(cacheDir, "shasum", `${version}.txt`), `${await hashOf(join(cacheDir, archive))}  ${archive}\n`);
  // nw-builder insists on a version of Chromium, yet finds its folder by the link named "Current".
  const release = {
    flavors: [flavor],
    files: [`${target.system}-${target.arch}`],
    components: { chromium: "Current" },
  };
  const versions = join(cacheDir, "versions.json");
  write(versions, JSON.stringify({ versions: [{ version: `v${version}`, ...release }] }));

  await withoutEmptyLines(() =>
    nwbuild({
      ...{ version, flavor, platform: target.system, arch: target.arch },
      ...{ cacheDir, manifestUrl: pathToFileURL(versions).href, srcDir: app, glob: false, outDir },
      app: details,
      logLevel: "error",
    }),
  );
  rmSync(cacheDir, { recursive: true });
  for (const path of walk(outDir).filter(isSdkOnly)) rmSync(path, { recursive: true, force: true });
}

/**
 * @param {string} path
 * @returns {boolean}
 */
function isSdkOnly(path) {
  return SDK_ONLY.test(basename(path));
}

/**
 * Makes of a repack the archive that the NW.js site would have sent.
 * @param {string} source
 * @param {string} folder
 * @param {string} archive
 * @returns {Promise<void>}
 */
async function packRepack(source, folder, archive) {
  cpSync(source, folder, { recursive: true, filter: (path) => !isSdkOnly(path) });
  restoreFrameworkLinks(join(folder, "nwjs.app", "Contents", "Frameworks", "nwjs Framework.framework"));
  openToEveryone(folder);
  await pack(folder, archive, 0);
}

/**
 * An npm package cannot hold links, and a macOS framework does not load without these.
 * @param {string} framework
 * @returns {void}
 */
function restoreFrameworkLinks(framework) {
  if (!existsSync(framework)) return;
  symlinkSync(readdirSync(join(framework, "Versions")).join(), join(framework, "Versions", "Current"));
  for (const name of ["Helpers", "Libraries", "Resources", "nwjs Framework"]) {
    symlinkSync(`Versions/Current/${name}`, join(framework, name));
  }
}

/**
 * nw-builder prints an empty line for each message below its log level.
 * @param {() => Promise<unknown>} work
 * @returns {Promise<void>}
 */
async function withoutEmptyLines(work) {
  const { log } = console;
  console.log = (...args) => args[0] && log(...args);
  try {
    await work();
  } finally {
    console.log = log;
  }
}
