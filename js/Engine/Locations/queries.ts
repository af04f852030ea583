import fs from "node:fs";
import { join } from "node:path";
import { toFsPath } from "../../Model/Bytes.ts";
import { FailureError } from "../../Model/Failure.ts";
import { Flag } from "../../Model/Listing/EntryTable.ts";
import { foldForSearch } from "../../Model/TextMatch.ts";
import { entriesIn } from "../Fs/disk.ts";
import { leadsToFolder, statOf } from "../Fs/files.ts";
import { itemNumberOf } from "../Fs/itemNumberOf.ts";
import { nameComparer } from "../Listing/Order/nameOrder.ts";
import type { ItemFacts, Queries } from "../Listing/protocol.ts";
import { providerOf } from "./providers.ts";

const MAX_COMPLETIONS = 50;

function inspect(path: string): ItemFacts {
  const stats = fs.statSync(toFsPath(path));
  return {
    kind: stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "special",
    isExecutable: stats.isFile() && (stats.mode & 0o111) !== 0,
    size: stats.size,
    modified: stats.mtimeMs,
  };
}

function isFolder(path: string): boolean {
  return statOf(path).isDirectory() || leadsToFolder(path);
}

export const queries: Queries = {
  inspect,

  isFolder,
  isListable: (location) => !providerOf(location).items?.isLocal || isFolder(location),

  identities: (first, others) => [first, ...others].map(itemNumberOf),

  async infoOf(location) {
    const provider = providerOf(location);
    return { ...provider.infoOf(location), volume: await provider.volumeOf(location) };
  },

  completions(folder, prefix, locale) {
    const wanted = foldForSearch(prefix);
    return entriesIn(folder)
      .filter(({ flags }) => flags !== 0)
      .filter(({ name }) => foldForSearch(name).startsWith(wanted) && (wanted !== "" || !name.startsWith(".")))
      .filter(({ name, flags }) => flags === Flag.FOLDER || leadsToFolder(join(folder, name)))
      .map(({ name }) => name)
      .sort(nameComparer(locale))
      .slice(0, MAX_COMPLETIONS);
  },

  readFile(path, limit) {
    const { kind, size } = inspect(path);
    if (kind !== "file") throw new FailureError("unsupported", path);
    if (size > limit) throw new FailureError("too-large", path);
    return fs.readFileSync(toFsPath(path));
  },
};
