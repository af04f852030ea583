import path from "node:path";
import { isArchiveName } from "../../../Model/Archive.ts";
import { ancestorsOf, bestEffort, hasErrno, statThroughLinks } from "../../Fs/files.ts";

export interface PlaceInArchive {
  archive: string;
  /** An entry's path; empty for the archive itself. */
  inner: string;
}

/** Splits a path such as /a/b.zip/sub. Only what has an archive's name is looked at on disk. */
export function locateInArchive(item: string): PlaceInArchive | undefined {
  return locate(item, (candidate) => bestEffort(() => isFile(candidate)) ?? false);
}

/** The same for a job, which must not take a failing disk's answer for "there is no archive". */
export function locateOrFail(item: string): PlaceInArchive | undefined {
  return locate(item, isFile);
}

export function mayBeInsideArchive(item: string): boolean {
  return path.dirname(item).split(path.sep).some(isArchiveName);
}

function isFile(candidate: string): boolean {
  try {
    return statThroughLinks(candidate).isFile();
  } catch (error) {
    if (hasErrno(error, "ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG")) return false;
    throw error;
  }
}

function locate(item: string, isArchive: (candidate: string) => boolean): PlaceInArchive | undefined {
  if (!item.split(path.sep).some(isArchiveName)) return undefined;
  const archive = [item, ...ancestorsOf(item)].find((candidate) => isArchiveName(candidate) && isArchive(candidate));
  if (archive === undefined) return undefined;
  return { archive, inner: item.slice(archive.length + 1).replaceAll(path.sep, "/") };
}

export function isInsideArchive(item: string): boolean {
  return Boolean(locateInArchive(item)?.inner);
}
