import {
  AppWindow,
  createElement,
  File,
  FileArchive,
  FileCode,
  FileCog,
  FileMusic,
  FileSpreadsheet,
  FileText,
  FileType,
  FileX,
  Film,
  Folder,
  type IconNode,
  Image,
  Presentation,
} from "lucide";
import type { FileKind } from "../../Model/FileKind.ts";

const KIND_ICONS: Readonly<Record<FileKind, IconNode>> = {
  folder: Folder,
  image: Image,
  audio: FileMusic,
  video: Film,
  text: FileText,
  code: FileCode,
  document: FileText,
  spreadsheet: FileSpreadsheet,
  presentation: Presentation,
  archive: FileArchive,
  font: FileType,
  program: AppWindow,
  other: File,
  plain: File,
  special: FileCog,
  broken: FileX,
};

export function icon(shape: IconNode, className = ""): SVGElement {
  return createElement(shape, { class: `icon ${className}`, "aria-hidden": "true" });
}

const originals = new Map<FileKind, SVGElement>();

/** Rows change icon all the time, and a copy is quicker than building one. */
export function kindIcon(kind: FileKind): SVGElement {
  const original = originals.get(kind) ?? icon(KIND_ICONS[kind], `kind kind-${kind}`);
  originals.set(kind, original);
  return original.cloneNode(true) as SVGElement;
}
