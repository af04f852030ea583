import { createWriteStream } from "node:fs";
import { basename, dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { ZipArchive } from "archiver";
import { create } from "tar";

/**
 * Packs a folder under its own name, as the file's ending says.
 * @param {string} folder
 * @param {string} file
 * @param {number} level Of compression, from 0 to 9.
 * @returns {Promise<void>}
 */
export async function pack(folder, file, level) {
  if (file.endsWith(".zip")) {
    const zip = new ZipArchive({ zlib: { level } });
    zip.directory(folder, basename(folder));
    await Promise.all([pipeline(zip, createWriteStream(file)), zip.finalize()]);
  } else {
    // "portable" leaves out the builder's user and group.
    await create({ file, cwd: dirname(folder), gzip: { level }, portable: true }, [basename(folder)]);
  }
}
