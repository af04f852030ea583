import mime from "mime/lite";

/** What sort of thing an entry is, as far as its name tells. Each kind has an icon and a label. */
export const FILE_KINDS = [
  "folder",
  "image",
  "audio",
  "video",
  "text",
  "code",
  "document",
  "spreadsheet",
  "presentation",
  "archive",
  "font",
  "program",
  "other",
  "plain",
  "special",
  "broken",
] as const;
export type FileKind = (typeof FILE_KINDS)[number];

// Media types tell pictures, sound and text apart, but put all of these under "application", or mistake them.
const EXTENSIONS: Partial<Record<FileKind, string>> = {
  image: "arw bmp cr2 cr3 dng ico nef orf psd raf rw2 xcf",
  audio: "flac wma",
  video: "avi flv m4v mkv wmv",
  text: "cfg toml",
  code: "c cc cjs cpp cs css go h hpp htm html java js json jsx kt lua mjs php pl py rb rs scss sh sql swift ts tsx xml",
  document: "doc docx epub odt pdf ps rtf",
  spreadsheet: "csv ods tsv xls xlsx",
  presentation: "odp ppt pptx",
  archive: "7z bz2 deb dmg gz iso jar rar rpm tar tgz xz zip zst",
  program: "appimage bat cmd desktop exe msi",
};
const KIND_OF_EXTENSION = new Map(
  FILE_KINDS.flatMap((kind) => EXTENSIONS[kind]?.split(" ").map((extension) => [extension, kind] as const) ?? []),
);
const MEDIA_KINDS = ["image", "audio", "video", "text", "font"] as const;

/** In lower case and without the dot. What follows the dot in "Dr. No" or "v1.2" is no extension. */
export function extensionOf(name: string): string {
  return /.\.((?=\d*[a-z])[a-z\d]{1,10})$/is.exec(name)?.[1]?.toLowerCase() ?? "";
}

export function kindOfExtension(extension: string): FileKind {
  if (!extension) return "plain";
  const media = mime.getType(extension)?.split("/")[0];
  return KIND_OF_EXTENSION.get(extension) ?? MEDIA_KINDS.find((kind) => kind === media) ?? "other";
}

export function kindOf(entry: { name: string; isFolder: boolean; isSpecial: boolean; link?: string }): FileKind {
  if (entry.link === "broken") return "broken";
  if (entry.isFolder) return "folder";
  return entry.isSpecial ? "special" : kindOfExtension(extensionOf(entry.name));
}
