/** The two calls that going through a tree is made of, through Node. Linux has a faster pair in linuxDisk.ts. */
import { childOf, namesIn, statOf, type Stats } from "./files.ts";

export const BLOCK_BYTES = 512;
const BATCH = 512;

export interface Footprint {
  isFolder: boolean;
  /** What it occupies. */
  bytes: number;
  /** The length of a regular file, and 0 for anything else. */
  contentBytes: number;
  device: number;
  /** A text where a number cannot hold it, and 0 where the file system has none. */
  inode: number | string;
  links: number;
  changedMs: number;
  modifiedMs: number;
}

export interface Visitor {
  folder(name: string): void;
  /** Anything but a folder. The footprint is only good during the call. */
  file(name: string, footprint: Footprint): void;
  failed(name: string, error: unknown): void;
}

/** A folder as another thread has read it: the records of getdents64, and statx's answer for each that is no folder. */
export interface Sighting {
  records: Buffer;
  details: Uint32Array;
}

/** Neither call follows a final link, and only folders are opened. */
export interface Disk {
  footprintOf(path: string): Footprint;
  /** Pauses after each batch of entries. */
  read(folder: string, visitor: Visitor, sighting?: Sighting): Generator<void>;
}

function footprintFrom(stats: Stats): Footprint {
  return {
    isFolder: stats.isDirectory(),
    bytes: Number(stats.blocks) * BLOCK_BYTES,
    contentBytes: stats.isFile() ? Number(stats.size) : 0,
    device: Number(stats.dev),
    inode: stats.ino > Number.MAX_SAFE_INTEGER ? String(stats.ino) : Number(stats.ino),
    links: Number(stats.nlink),
    changedMs: Number(stats.ctimeNs) / 1e6,
    modifiedMs: Number(stats.mtimeNs) / 1e6,
  };
}

export const portableDisk: Disk = {
  footprintOf: (path) => footprintFrom(statOf(path)),

  *read(folder, visitor) {
    for (const [index, name] of namesIn(folder).entries()) {
      try {
        const footprint = footprintFrom(statOf(childOf(folder, name)));
        if (footprint.isFolder) visitor.folder(name);
        else visitor.file(name, footprint);
      } catch (error) {
        visitor.failed(name, error);
      }
      if (index % BATCH === BATCH - 1) yield;
    }
  },
};
