import { createHash } from "node:crypto";
import {
  chmodSync,
  createReadStream,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";

/**
 * @param {string} folder
 * @returns {string[]} The paths of all that is below it, without following links.
 */
export function walk(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? [path, ...walk(path)] : [path];
  });
}

/**
 * @param {string} path
 * @param {string | Uint8Array} contents
 * @returns {void}
 */
export function write(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}

/**
 * The repacks' files are for their owner alone, and so may be the builder's own.
 * @param {string} folder
 * @returns {void}
 */
export function openToEveryone(folder) {
  for (const path of [folder, ...walk(folder)]) {
    const status = lstatSync(path);
    const isProgram = (status.mode & 0o100) !== 0 && !/\.(so(\.\d+)*|node)$/.test(path);
    if (!status.isSymbolicLink()) chmodSync(path, status.isDirectory() || isProgram ? 0o755 : 0o644);
  }
}

/**
 * @param {string} path
 * @param {string} [algorithm]
 * @returns {Promise<string>}
 */
export async function hashOf(path, algorithm = "sha256") {
  const hash = createHash(algorithm);
  await pipeline(createReadStream(path), hash);
  return hash.digest("hex");
}

/**
 * @template T
 * @param {string} parent On the file system that the result is to be renamed within.
 * @param {(folder: string) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function inScratchFolder(parent, work) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, ".work-"));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  process.on("exit", remove);
  try {
    return await work(folder);
  } finally {
    process.off("exit", remove);
    remove();
  }
}
