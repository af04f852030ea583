import fs from "node:fs";
import { join } from "node:path";
import { toFsPath } from "../../Model/Bytes.ts";
import { FailureError } from "../../Model/Failure.ts";
import { Flag } from "../../Model/Listing/EntryTable.ts";
import { isFolderLocation } from "../../Model/Location.ts";
import { foldForSearch } from "../../Model/TextMatch.ts";
import { requireReadable, entriesIn } from "../Fs/disk.ts";
import { leadsToFolder } from "../Fs/files.ts";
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

export const queries: Queries = {
  inspect,

  isFolder: (path) => fs.lstatSync(toFsPath(path)).isDirectory() || leadsToFolder(path),

  identities: (first, others) => [first, ...others].map(identityOf),

  archiveOf: (path) => locateInArchive(path)?.archive,

  volumeOf(location) {
    if (!isFolderLocation(location)) return location;
    const place = locateInArchive(location);
    if (place) return ARCHIVE_VOLUME + place.archive;
    requireReadable(location);
    return String(fs.statSync(toFsPath(location)).dev);
  },

  completions(folder, prefix, locale) {
    const wanted = foldForSearch(prefix);
    return entriesIn(folder)
      .filter(({ flags }) => flags !== 0)
      .filter(({ name }) => foldForSearch(name).startsWith(wanted) && (wanted !== "" || !name.startsWith(".")))
      .filter(({ name, flags }) => flags === Flag.FOLDER || leadsToFolder(join(folder, name)))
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
