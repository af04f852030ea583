import { Buffer } from "node:buffer";
import { FailureError } from "../../../Model/Failure.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { PlainSource } from "../PlainSource.ts";
import type { ItemStat, NamedStat, Provider } from "../Provider.ts";

interface Tree {
  [name: string]: Tree | Buffer;
}

const ROOT = "memory:/";
const MODIFIED = Date.UTC(2020, 2, 4, 12);
const TWO_PIXELS = "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAADUlEQVR4nGP4zwAE/wEHAAH/4iOeWQAAAABJRU5ErkJggg==";
const TREE: Tree = {
  "hello.txt": Buffer.from("Hello from memory"),
  "dot.png": Buffer.from(TWO_PIXELS, "base64"),
  letters: { "to anna.txt": Buffer.from("Dear Anna"), old: { "to ben.txt": Buffer.from("Dear Ben") } },
};

function itemAt(location: string): Tree | Buffer {
  let item: Tree | Buffer | undefined = TREE;
  for (const name of location.slice(ROOT.length).split("/").filter(Boolean)) {
    item = Buffer.isBuffer(item) ? undefined : item?.[name];
  }
  if (!item) throw new FailureError("not-found", location);
  return item;
}

function statOf(item: Tree | Buffer): ItemStat {
  const isFile = Buffer.isBuffer(item);
  return { flags: isFile ? 0 : Flag.FOLDER, size: isFile ? item.length : 0, modified: MODIFIED };
}

function readDir(folder: string): NamedStat[] {
  const tree = itemAt(folder);
  if (Buffer.isBuffer(tree)) throw new FailureError("not-a-folder", folder);
  return Object.entries(tree).map(([name, item]) => ({ name, ...statOf(item) }));
}

/** The least that a kind of location has to supply. */
export const memoryProvider: Provider = {
  owns: (location) => location.startsWith(ROOT),
  infoOf: () => ({ capabilities: { can: ["copyOut", "search"], dragActions: ["copy"], limit: "readOnly" } }),
  volumeOf(location) {
    readDir(location);
    return ROOT;
  },
  list: (location) => new PlainSource(location, () => readDir(location)),
  items: {
    stat: (location) => statOf(itemAt(location)),
    readDir,
    open(location) {
      const file = itemAt(location);
      if (!Buffer.isBuffer(file)) return undefined;
      const read = (offset: number, length: number): Buffer => file.subarray(offset, offset + length);
      return { ...statOf(file), read, close: () => undefined };
    },
  },
};
