import type { Failure } from "../../../Model/Failure.ts";
import type { LightStat } from "../../Fs/lightStat.ts";
import { MAX_BOXES } from "./protocol.ts";

export const MAX_FAILURES = 20;

export interface SizedFile {
  name: string;
  bytes: number;
}

/** What lies directly in a folder, apart from its subfolders. Only the largest files are remembered by name. */
export class Files {
  count = 0;
  /** The total size of the files that have no other hard link. */
  bytes = 0;
  /** The size of each hard-linked file, by inode. */
  linked?: Map<LightStat["inode"], number>;
  failures?: Failure[];
  failureCount = 0;
  isWhole = false;
  /** Joined into one string once the folder has been read, which takes a third of the memory. */
  private names: string[] | string = [];
  private sizes: number[] = [];
  private floor = 0;

  add(name: string, { bytesOnDisk: bytes, links, inode }: LightStat): void {
    this.count++;
    if (links < 2 || !inode) this.bytes += bytes;
    else if (this.linked?.has(inode)) return;
    else (this.linked ??= new Map()).set(inode, bytes);
    if (bytes <= this.floor || typeof this.names === "string") return;
    this.names.push(name);
    if (this.sizes.push(bytes) >= 4 * MAX_BOXES) this.dropSmallest();
  }

  fail(failure: Failure): void {
    if (this.failureCount++ < MAX_FAILURES) (this.failures ??= []).push(failure);
  }

  finish(): void {
    if (this.sizes.length > MAX_BOXES) this.dropSmallest();
    if (typeof this.names !== "string") this.names = this.names.join("/");
    this.isWhole = true;
  }

  largest(): SizedFile[] {
    const names = typeof this.names === "string" ? this.names.split("/") : this.names;
    return this.sizes.map((bytes, index) => ({ name: names[index] ?? "", bytes }));
  }

  private dropSmallest(): void {
    const kept = this.largest().sort((a, b) => b.bytes - a.bytes);
    kept.length = MAX_BOXES;
    this.names = kept.map(({ name }) => name);
    this.sizes = kept.map(({ bytes }) => bytes);
    this.floor = this.sizes.at(-1) ?? 0;
  }
}

/** A folder as it was last seen. */
export class Folder {
  stat?: LightStat;
  files?: Files;
  subfolders?: Map<string, Folder>;
  /** Set for another drive, and for a folder that is mounted inside itself. Neither counts. */
  isLeftOut = false;
  /** The round of checks in which it was last compared with the disk. */
  checkedIn = -1;
  /** Whether it has to be read again even if its ctime is unchanged. */
  isSuspect = true;

  // These include all that is below, and are set by `addUp`.
  bytes = 0;
  items = 0;
  isPartial = true;
  depth = 0;

  constructor(
    public name: string,
    public parent?: Folder,
  ) {}
}
