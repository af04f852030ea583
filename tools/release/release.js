import { createHash, sign } from "node:crypto";
import fs from "node:fs";
import { basename, join, resolve } from "node:path";
import { SetupError } from "../run.js";

const MAX_BYTES = 256 * 1024;

/**
 * Writes a folder that any static server can host: the archives, manifest.json, and its signature.
 * @param {object} release
 * @param {string} release.folder
 * @param {string} release.version
 * @param {string} [release.notes]
 * @param {Readonly<Record<string, string>>} release.archives Paths by platform, such as "linux-x64".
 * @param {import("node:crypto").KeyObject} release.privateKey
 * @returns {Promise<string>} The manifest's path.
 */
export async function writeRelease({ folder, version, notes = "", archives, privateKey }) {
  fs.mkdirSync(folder, { recursive: true });
  /** @type {Record<string, unknown>} */
  const packages = {};
  for (const [platform, archive] of Object.entries(archives)) {
    const copy = resolve(folder, basename(archive));
    if (copy !== resolve(archive)) fs.copyFileSync(archive, copy);
    const hash = createHash("sha256");
    for await (const piece of fs.createReadStream(copy)) hash.update(piece);
    const url = encodeURIComponent(basename(copy));
    packages[platform] = { url, size: fs.statSync(copy).size, sha256: hash.digest("hex") };
  }
  const bytes = Buffer.from(`${JSON.stringify({ version, notes: notes.trim(), packages }, null, 2)}\n`);
  if (bytes.length > MAX_BYTES) throw new SetupError("The notes are too long: a manifest can have 256 KiB.");
  return writeSigned(folder, bytes, privateKey);
}

/**
 * @param {string} folder
 * @param {Buffer} bytes
 * @param {import("node:crypto").KeyObject} privateKey
 * @returns {string}
 */
export function writeSigned(folder, bytes, privateKey) {
  const file = join(folder, "manifest.json");
  fs.writeFileSync(file, bytes);
  fs.writeFileSync(`${file}.sig`, `${sign(null, bytes, privateKey).toString("base64")}\n`);
  return file;
}
