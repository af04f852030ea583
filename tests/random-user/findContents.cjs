// CommonJS, because the page loads it too, with nw.require.
const { createHash } = require("node:crypto");
const { chmodSync, lstatSync, readdirSync, readFileSync } = require("node:fs");

const TEMPORARY = /\/\.file-explorer-[^/]*\.part$/;

/**
 * Lists the files below some folders that have one of these sizes, as `[hash, path]` pairs. A path is a string of
 * bytes (latin1). The program's temporary files do not count, as it may remove them at any time.
 */
exports.findContents = function findContents(folders, sizes) {
  const found = [];
  const visit = (path) => {
    const bytes = Buffer.from(path, "latin1");
    try {
      const stats = lstatSync(bytes);
      if (stats.isDirectory() && !TEMPORARY.test(path)) {
        withAccess(bytes, stats, 0o500, () => readdirSync(bytes, "latin1").forEach((name) => visit(`${path}/${name}`)));
      } else if (stats.isFile() && sizes.includes(stats.size) && !TEMPORARY.test(path)) {
        withAccess(bytes, stats, 0o400, () => found.push([hashOf(readFileSync(bytes)), path]));
      }
    } catch (error) {
      // A job moved or locked it meanwhile. The caller looks again before it calls anything lost.
      if (!["ENOENT", "ENOTDIR", "EISDIR", "EACCES", "ENAMETOOLONG"].includes(error.code)) throw error;
    }
  };
  folders.forEach(visit);
  return found;
};

function hashOf(content) {
  return createHash("sha1").update(content).digest("hex");
}

/** The user may have taken their own permissions away, which loses nothing. */
function withAccess(path, { mode, uid }, bits, read) {
  if ((mode & bits) === bits || uid !== process.getuid()) return read();
  chmodSync(path, mode | bits);
  try {
    read();
  } finally {
    chmodSync(path, mode);
  }
}
