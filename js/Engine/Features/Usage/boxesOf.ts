import type { Folder } from "./Folder.ts";
import { type Box, MAX_BOXES, MAX_INNER_BOXES } from "./protocol.ts";

/** Below this share of the treemap a box would be too small to point at. */
const LEAST_SHARE = 1 / 2000;
const INNER_LEVELS = 3;
const FEWEST_INNER_BOXES = 3;

/** The treemap of a folder after `addUp`. The number of boxes is bounded, however much the folder holds. */
export function boxesOf(top: Folder): Box[] {
  const least = Math.max(1, top.bytes * LEAST_SHARE);

  function contentOf(folder: Folder, most: number, mostInside: number, level: number): Box[] {
    const parts: { name: string; bytes: number; folder?: Folder }[] = folder.files?.largest() ?? [];
    let rest = folder.files?.bytes ?? 0;
    for (const bytes of folder.files?.linked?.values() ?? []) rest += bytes;
    for (const subfolder of folder.subfolders?.values() ?? []) {
      rest += subfolder.bytes;
      if (subfolder.bytes >= least) parts.push({ name: subfolder.name, bytes: subfolder.bytes, folder: subfolder });
    }
    const whole = rest;
    const drawn = parts
      .filter(({ bytes }) => bytes >= least)
      .sort((a, b) => b.bytes - a.bytes || (a.name < b.name ? -1 : 1))
      .slice(0, most - 1);
    const boxes = drawn.map(({ name, bytes, folder }): Box => {
      rest -= bytes;
      if (!folder) return { name, bytes, kind: "file" };
      const allowed = Math.floor((mostInside * bytes) / whole);
      if (level >= INNER_LEVELS || allowed < FEWEST_INNER_BOXES) return { name, bytes, kind: "folder" };
      const own = Math.min(allowed, MAX_BOXES, (folder.subfolders?.size ?? 0) + (folder.files?.count ?? 0) + 1);
      return { name, bytes, kind: "folder", inside: contentOf(folder, own, allowed - own, level + 1) };
    });
    return rest > 0 ? [...boxes, { name: "", bytes: rest, kind: "rest" }] : boxes;
  }

  return contentOf(top, MAX_BOXES, MAX_INNER_BOXES, 0);
}
