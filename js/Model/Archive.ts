/** Which archives the program reads itself. */

const EXTENSION = /(?<=[^/])\.(zip|tar|tar\.gz|tgz)$/i;

/** An archive with more entries is refused. */
export const MAX_ENTRIES = 1_000_000;

/** Encodings to offer for a zip that does not declare one for its names. "UTF-8" keeps their bytes as they are. */
export const NAME_ENCODINGS = [
  "UTF-8",
  "CP437",
  "CP850",
  "CP852",
  "CP866",
  "windows-1251",
  "windows-1252",
  "windows-1256",
  "Shift_JIS",
  "GBK",
  "Big5",
  "EUC-KR",
] as const;

export function isArchiveName(name: string): boolean {
  return EXTENSION.test(name);
}

/** The name of the folder that the archive's entries go into. */
export function archiveStem(name: string): string {
  const stem = name.replace(EXTENSION, "");
  return stem === "." || stem === ".." ? name : stem;
}
