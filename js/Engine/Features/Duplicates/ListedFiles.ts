import { childOf } from "../../Fs/files.ts";
import type { LightStat } from "../../Fs/lightStat.ts";

/** The numeric fields of one file. `before` is the id of the previous file of the same size, or -1. */
const FIELD = { before: 0, device: 1, modified: 2, changed: 3 };
const FIELDS = 4;

/** Two or more files of one size. */
export interface SizeGroup {
  size: number;
  ids: number[];
}

/** The files that may have duplicates, by size. Stored in columns, to spare the garbage collector an object each. */
export class ListedFiles {
  private readonly folders: string[] = [];
  private readonly names: string[] = [];
  private readonly inodes: LightStat["inode"][] = [];
  private numbers = new Float64Array(1024 * FIELDS);
  private readonly lastOfSize = new Map<number, number>();

  get count(): number {
    return this.names.length;
  }

  add(folder: string, name: string, { size, device, inode, modified, changed }: LightStat): void {
    const id = this.count;
    const at = id * FIELDS;
    if (at === this.numbers.length) {
      const full = this.numbers;
      this.numbers = new Float64Array(2 * at);
      this.numbers.set(full);
    }
    this.numbers[at + FIELD.before] = this.lastOfSize.get(size) ?? -1;
    this.numbers[at + FIELD.device] = device;
    this.numbers[at + FIELD.modified] = modified;
    this.numbers[at + FIELD.changed] = changed;
    this.lastOfSize.set(size, id);
    this.folders.push(folder);
    this.names.push(name);
    this.inodes.push(inode);
  }

  /** The groups that may waste the most space come first, so that the top of the list settles early. */
  sizeGroups(): SizeGroup[] {
    const groups: SizeGroup[] = [];
    for (const [size, last] of this.lastOfSize) {
      const ids = this.number(last, FIELD.before) < 0 ? [] : this.ofSize(size);
      if (ids.length > 1) groups.push({ size, ids });
    }
    return groups.sort((a, b) => b.size * (b.ids.length - 1) - a.size * (a.ids.length - 1));
  }

  /** The ids of the files of one size. Hard links count as one file, under the path that sorts first. */
  ofSize(size: number): number[] {
    const ids: number[] = [];
    for (let id = this.lastOfSize.get(size) ?? -1; id >= 0; id = this.number(id, FIELD.before)) ids.push(id);
    if (ids.length < 2 || new Set(ids.map((id) => this.inodes[id])).size === ids.length) return ids.reverse();
    const byIdentity = new Map<string, number>();
    for (const id of ids.reverse()) {
      const identity = this.inodes[id] ? `${this.number(id, FIELD.device)}:${this.inodes[id]}` : this.path(id);
      const other = byIdentity.get(identity);
      if (other === undefined || this.path(id) < this.path(other)) byIdentity.set(identity, id);
    }
    return [...byIdentity.values()];
  }

  paths(ids: number[]): string[] {
    return ids.map((id) => this.path(id));
  }

  path(id: number): string {
    return childOf(this.folders[id] ?? "", this.names[id] ?? "");
  }

  /** A text that is the same in a later listing only if the file has not changed. */
  stamp(id: number): string {
    return [this.path(id), this.inodes[id], this.number(id, FIELD.modified), this.number(id, FIELD.changed)].join("\0");
  }

  private number(id: number, field: number): number {
    return this.numbers[id * FIELDS + field] ?? -1;
  }
}
