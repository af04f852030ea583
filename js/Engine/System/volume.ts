/** What the file system under a folder can do. */
import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import { bestEffort, statThroughLinks } from "./files.ts";
import { native } from "./native.ts";

export interface Volume {
  /** Infinity where the file system does not say. */
  freeBytes: number;
  maxFileBytes: number;
  canClone: boolean;
  /** False for the FAT family and for user-space drivers, which may have no owners, modes or holes. */
  isPosix: boolean;
  /** Whether a date that has been set is known to read back the same. */
  keepsDates: boolean;
  /** Whether one syncfs is known to reach the medium. It does not reach a FUSE daemon or every kind of server. */
  canFlushAtOnce: boolean;
}

const TYPES = {
  ext: 0xef53,
  btrfs: 0x9123683e,
  xfs: 0x58465342,
  f2fs: 0xf2f52010,
  tmpfs: 0x01021994,
  overlay: 0x794c7630,
  fat: 0x4d44,
  exfat: 0x2011bab0,
  fuse: 0x65735546,
};
const { ext, btrfs, xfs, f2fs, tmpfs, overlay, fat, exfat, fuse } = TYPES;

/** An ext file system with small inodes keeps whole seconds. */
function hasFineDates(folder: string): boolean {
  return (bestEffort(() => statThroughLinks(folder).ctimeNs) ?? 0n) % 1_000_000_000n !== 0n;
}

export function volumeOf(folder: string): Volume {
  const { type = 0, blocks = 0, bavail = 0, bsize = 0 } = bestEffort(() => fs.statfsSync(toFsPath(folder))) ?? {};
  const isOneOf = (...types: number[]): boolean => process.platform === "linux" && types.includes(type);
  return {
    freeBytes: blocks > 0 ? bavail * bsize : Infinity,
    maxFileBytes: isOneOf(fat) ? 2 ** 32 - 1 : Infinity,
    canClone: isOneOf(btrfs, xfs) && native.ioctl !== undefined,
    isPosix: !isOneOf(fat, exfat, fuse),
    keepsDates: isOneOf(btrfs, xfs, f2fs, tmpfs) || (isOneOf(ext) && hasFineDates(folder)),
    canFlushAtOnce: isOneOf(ext, btrfs, xfs, f2fs, tmpfs, overlay, fat, exfat) && native.syncfs !== undefined,
  };
}
