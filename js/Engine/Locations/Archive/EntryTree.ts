import { Flag } from "../../../Model/Listing/EntryTable.ts";
import type { TreeEntry } from "../Fetch/TreeEntry.ts";
import type { ItemStat, NamedStat } from "../Provider.ts";

/** A folder's `size` is that of all the files in it. */
export interface ArchiveItem extends ItemStat {
  children?: Map<string, ArchiveItem>;
  /** A folder without an entry of its own, which takes the date of the newest thing in it. */
  isImplied?: boolean;
}

type Listed = Pick<TreeEntry, "path" | "kind" | "size" | "modified">;

const FLAG_OF_KIND = { file: 0, link: Flag.LINK, special: Flag.SPECIAL };

const newFolder = (): ArchiveItem => ({
  flags: Flag.FOLDER,
  size: 0,
  modified: 0,
  children: new Map(),
  isImplied: true,
});

export function entriesOf(folder?: ArchiveItem): NamedStat[] {
  return Array.from(folder?.children ?? [], ([name, { flags, size, modified }]) => ({ name, flags, size, modified }));
}

/** An archive's flat list of paths as folders. Of two entries with one path, the later counts. */
export class EntryTree {
  private readonly root = newFolder();

  add({ path, kind, size, modified }: Listed): void {
    const names = path.split("/");
    const name = kind === "folder" ? undefined : names.pop();
    const ancestors = [this.root];
    let folder = this.root;
    for (const step of names) {
      const known = folder.children?.get(step);
      folder = known?.children ? known : this.put(ancestors, step, newFolder());
      ancestors.push(folder);
    }
    if (kind === "folder") Object.assign(folder, { modified, isImplied: false });
    else this.put(ancestors, name ?? "", { flags: FLAG_OF_KIND[kind], size, modified });
    for (const above of ancestors) if (above.isImplied) above.modified = Math.max(above.modified, modified);
  }

  /** "" is the top. */
  at(path: string): ArchiveItem | undefined {
    const names = path ? path.split("/") : [];
    return names.reduce<ArchiveItem | undefined>((folder, name) => folder?.children?.get(name), this.root);
  }

  /** Adds the item to the last folder in `ancestors`, and updates the sizes of all of them. */
  private put(ancestors: ArchiveItem[], name: string, item: ArchiveItem): ArchiveItem {
    const siblings = ancestors.at(-1)?.children;
    const growth = item.size - (siblings?.get(name)?.size ?? 0);
    for (const folder of ancestors) folder.size += growth;
    siblings?.set(name, item);
    return item;
  }
}
