import { FailureError } from "../../../Model/Failure.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { locationIn, parentOf, nameOf } from "../../../Model/Location.ts";
import type { ItemAccess, Container, ReadOptions, ItemStat } from "../Provider.ts";
import { PIECE_BYTES, type TreeEntry } from "./TreeEntry.ts";
import { writeTree } from "./writeTree.ts";

/** Fetches from a provider that has no `container` of its own. The items of one folder count as a container. */
export function fetchOneByOne(items: ItemAccess): Container {
  async function* contentOf(item: string, size: number, options: ReadOptions): AsyncGenerator<Buffer> {
    const file = await items.open(item, options);
    if (!file) throw new FailureError("changed-while-read", item);
    try {
      if (file.size !== size) throw new FailureError("changed-while-read", item);
      for (let at = 0; at < size; at += PIECE_BYTES) {
        const length = Math.min(PIECE_BYTES, size - at);
        const piece = file.read(at, length);
        if (piece.length !== length) throw new FailureError("changed-while-read", item);
        yield piece;
      }
    } finally {
      file.close();
    }
  }

  async function* entriesAt(
    item: string,
    path: string,
    stat: ItemStat,
    options: ReadOptions,
  ): AsyncGenerator<TreeEntry> {
    const { flags, size, modified } = stat;
    const kind = flags === 0 ? "file" : flags === Flag.FOLDER ? "folder" : "special";
    // A provider's names are untrusted, and must not lead out of the folder that they are written into.
    const isUnsafe = path.split("/").some((part) => ["", ".", ".."].includes(part));
    const content = (): AsyncGenerator<Buffer> => contentOf(item, size, options);
    yield { path, kind, size, modified, isUnsafe, isEncrypted: false, isSupported: true, content };
    if (kind !== "folder") return;
    for (const child of await items.readDir(item, options))
      yield* entriesAt(locationIn(item, child.name), `${path}/${child.name}`, child, options);
  }

  return {
    readOnlyCause: "read-only",
    locate: (item) => ({ container: parentOf(item) ?? item, inner: nameOf(item) }),
    fetch(container, folder, options) {
      async function* entries(): AsyncGenerator<TreeEntry> {
        for (const name of options.chosen ?? []) {
          const item = locationIn(container, name);
          yield* entriesAt(item, name, await items.stat(item, options), options);
        }
      }
      return writeTree({ entries }, container, folder, options);
    },
  };
}
