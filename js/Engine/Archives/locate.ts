import path from "node:path";
import { isArchiveName } from "../../Model/Archive.ts";
import { ancestorsOf, bestEffort, statThroughLinks } from "../System/files.ts";

export interface PlaceInArchive {
  archive: string;
  /** An entry's path; empty for the archive itself. */
  inner: string;
}

/** Splits a path such as /a/b.zip/sub. Only what has an archive's name is looked at on disk. */
export function locateInArchive(item: string): PlaceInArchive | undefined {
  if (!item.split(path.sep).some(isArchiveName)) return undefined;
  const archive = [item, ...ancestorsOf(item)].find(
    (candidate) => isArchiveName(candidate) && bestEffort(() => statThroughLinks(candidate).isFile()),
  );
  if (archive === undefined) return undefined;
  return { archive, inner: item.slice(archive.length + 1).replaceAll(path.sep, "/") };
}

export function isInsideArchive(item: string): boolean {
  return Boolean(locateInArchive(item)?.inner);
}
