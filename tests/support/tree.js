import { lstatSync, mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from "node:fs";
import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import "./typescript.js";

export const { decodeBytes, encodeBytes, hasStrayBytes, percentEncode, toFsPath } =
  await import("../../js/Model/Bytes.ts");

class Link {
  constructor(target) {
    this.target = target;
  }
}

class DetailedFile {
  constructor(content, details) {
    Object.assign(this, { content }, details);
  }
}

export const link = (target) => new Link(target);

/** A file with a `mode` or a `modified` date. */
export const file = (content, details) => new DetailedFile(content, details);

/** Empty files: `files("a", "b")`. */
export const files = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

/** Empty files "file 1" to "file <count>". */
export const numberedFiles = (count) => files(...Array.from({ length: count }, (_, i) => `file ${i + 1}`));

/** Writes `{ "a.txt": "text", folder: { "b.png": buffer }, shortcut: link("a.txt") }` into a folder. */
export function writeTree(folder, tree) {
  mkdirSync(toFsPath(folder), { recursive: true });
  for (const [name, node] of Object.entries(tree)) {
    const path = toFsPath(join(folder, name));
    if (typeof node === "string" || Buffer.isBuffer(node)) writeFileSync(path, node);
    else if (node instanceof Link) symlinkSync(toFsPath(node.target), path);
    else if (node instanceof DetailedFile) {
      writeFileSync(path, node.content, { mode: node.mode });
      if (node.modified) utimesSync(path, node.modified, node.modified);
    } else writeTree(join(folder, name), node);
  }
  return folder;
}

/** A folder's content in the form that writeTree takes, with files as text. */
export function readTree(folder) {
  const read = (path) => {
    const stats = lstatSync(toFsPath(path));
    if (stats.isSymbolicLink()) return link(decodeBytes(readlinkSync(toFsPath(path), "buffer")));
    return stats.isDirectory() ? readTree(path) : readFileSync(toFsPath(path), "utf8");
  };
  return Object.fromEntries(namesIn(folder).map((name) => [name, read(join(folder, name))]));
}

export function namesIn(folder) {
  return readdirSync(toFsPath(folder), "buffer").map(decodeBytes).sort();
}
