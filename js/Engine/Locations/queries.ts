import fs from "node:fs";
import { join } from "node:path";
import { decodeBytes, toFsPath } from "../../Model/Bytes.ts";
import { FailureError } from "../../Model/Failure.ts";
import { isFolderLocation } from "../../Model/Location.ts";
import { foldForSearch } from "../../Model/TextMatch.ts";
import { locateInArchive } from "./Archive/locate.ts";
import { identityOf } from "../Fs/identityOf.ts";
import { nameComparer } from "../Listing/Order/nameOrder.ts";
import { ARCHIVE_VOLUME, type ItemFacts, type Queries } from "../Listing/protocol.ts";

const MOST_COMPLETIONS = 50;

function inspect(path: string): ItemFacts {
  const stats = fs.statSync(toFsPath(path));
  return {
    kind: stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "special",
    isExecutable: stats.isFile() && (stats.mode & 0o111) !== 0,
    size: stats.size,
    modified: stats.mtimeMs,
  };
}

function leadsToFolder(path: string): boolean {
  try {
    return inspect(path).kind === "folder";
  } catch {
    // The link is broken.
    return false;
  }
}

export const queries: Queries = {
  inspect,

  isFolder: (path) => fs.lstatSync(toFsPath(path)).isDirectory() || leadsToFolder(path),

  identities: (first, others) => [first, ...others].map(identityOf),

  archiveOf: (path) => locateInArchive(path)?.archive,

  volumeOf(location) {
    if (!isFolderLocation(location)) return location;
    const place = locateInArchive(location);
    if (place) return ARCHIVE_VOLUME + place.archive;
    fs.opendirSync(toFsPath(location)).closeSync();
    return String(fs.statSync(toFsPath(location)).dev);
  },

  completions(folder, prefix, locale) {
    const wanted = foldForSearch(prefix);
    return fs
      .readdirSync(toFsPath(folder), { withFileTypes: true, encoding: "buffer" })
      .filter((entry) => !entry.isFile())
      .map((entry) => ({ name: decodeBytes(entry.name as unknown as Buffer), isFolder: entry.isDirectory() }))
      .filter(({ name }) => foldForSearch(name).startsWith(wanted) && (wanted !== "" || !name.startsWith(".")))
      .filter(({ name, isFolder }) => isFolder || leadsToFolder(join(folder, name)))
      .map(({ name }) => name)
      .sort(nameComparer(locale))
      .slice(0, MOST_COMPLETIONS);
  },

  readFile(path, limit) {
    const { kind, size } = inspect(path);
    if (kind !== "file") throw new FailureError("unsupported", path);
    if (size > limit) throw new FailureError("too-large", path);
    return fs.readFileSync(toFsPath(path));
  },
};
