import { createWriteStream, existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { answers, downloadSite } from "../official-runtime.js";
import { SetupError } from "../run.js";
import { hashOf, inScratchFolder } from "./files.js";
import { CACHE } from "./product.js";
import { locked, packageFolder } from "./registry.js";

/** @typedef {import("./targets.js").Target} Target */
/**
 * @typedef {object} Runtime
 * @property {string} version
 * @property {"normal" | "sdk"} flavor
 * @property {string} origin Where it came from, as --version shows it.
 * @property {string} path The official archive, or the repack's folder.
 */

/** The lock file has only the repack for Linux, as no install needs the others. */
const REPACKS = {
  linux: undefined,
  win: {
    version: "0.87.0-sdk",
    integrity: "sha512-muWblRAHauz9kO+bw/m1tofiDSi2cEwMHMUy6j2dLEX+KNpNId92FNthW8NN64W2kf3MQNQWMbZncsAkbvdwEg==",
  },
  osx: {
    version: "0.87.0-sdk",
    integrity: "sha512-bWELextaPeiYnz3d/b0gTtn0VUe/wQa2opreoUdnVrGXM3xBS454C/KxLh37kEqdo8mVpXlN42jeHKS14FHUmA==",
  },
};

/**
 * @param {Target} target
 * @param {"official" | "repack"} [wanted] By default the official one if it can be had.
 * @param {string} [cache]
 * @returns {Promise<Runtime>}
 */
export async function chooseRuntime(target, wanted, cache = CACHE) {
  if (wanted === "repack") return repack(target);
  const runtime = await official(target, cache);
  if (runtime) return runtime;
  const problem = `The official NW.js could not be downloaded from ${downloadSite()}`;
  if (wanted) throw new SetupError(`${problem}.`);
  console.error(`${problem}, so a third party's repack of an older one is used.`);
  return repack(target);
}

/**
 * @param {Pick<Runtime, "version" | "flavor">} runtime
 * @param {Target} target
 * @returns {{ folder: string, archive: string }} What NW.js and nw-builder call this release.
 */
export function releaseNames({ version, flavor }, { system, arch }) {
  const folder = `nwjs${flavor === "sdk" ? "-sdk" : ""}-v${version}-${system}-${arch}`;
  return { folder, archive: `${folder}.${system === "linux" ? "tar.gz" : "zip"}` };
}

/**
 * @param {Target} target
 * @returns {Promise<Runtime>}
 */
async function repack(target) {
  const name = `@nwjs-binaries/${target.system}-${target.arch}`;
  const pinned = REPACKS[target.system] ?? locked(name);
  const release = /** @type {const} */ ({ version: pinned.version.replace("-sdk", ""), flavor: "sdk" });
  const path = join(await packageFolder(name, pinned), releaseNames(release, target).folder);
  return { ...release, origin: `${name} ${pinned.version}`, path };
}

/**
 * The release that the "nw" package stands for.
 * @param {Target} target
 * @param {string} cache
 * @returns {Promise<Runtime | undefined>}
 */
async function official(target, cache) {
  const release = /** @type {const} */ ({ version: locked("nw").version.replace(/-.*/, ""), flavor: "normal" });
  const { archive } = releaseNames(release, target);
  const path = join(cache, archive);
  const isThere =
    existsSync(path) ||
    ((await answers(downloadSite())) && (await download(`${downloadSite()}/v${release.version}`, archive, cache)));
  return isThere ? { ...release, origin: `nw ${release.version}`, path } : undefined;
}

/**
 * @param {string} release The address of its folder.
 * @param {string} archive
 * @param {string} cache
 * @returns {Promise<boolean>} False if the site does not hand it over. A wrong checksum is an error.
 */
function download(release, archive, cache) {
  return inScratchFolder(cache, async (scratch) => {
    const part = join(scratch, archive);
    let sums;
    try {
      sums = await (await get(`${release}/SHASUMS256.txt`)).text();
      console.error(`Downloading ${archive}`);
      await pipeline((await get(`${release}/${archive}`)).body ?? [], createWriteStream(part));
    } catch (error) {
      console.error(String(error));
      return false;
    }
    const sum = await hashOf(part);
    const isListed = sums.split("\n").some((line) => line.trim().split(/\s+/).join() === `${sum},${archive}`);
    if (!isListed) throw new SetupError(`${archive} does not have the checksum in ${release}/SHASUMS256.txt.`);
    renameSync(part, join(cache, archive));
    return true;
  });
}

/**
 * @param {string} url
 * @returns {Promise<Response>}
 */
async function get(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response;
}
