import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import { errnoOf, toFailure } from "../../Model/Failure.ts";
import type { Findings } from "../Reader/Sources/Finder.ts";
import { bestEffort, childOf, namesIn, statOf } from "../System/files.ts";
import { mountPoints } from "../Trash/locations.ts";
import { trashTest } from "./isTrash.ts";

export interface ListedFile {
  path: string;
  device: number;
  /** Zero where the file system has none. */
  inode: number | bigint;
  modified: number;
  changed: number;
}

const NAMES_PER_BREATH = 32;

/** The files below a folder that have content, by size. It follows no link, and enters no trash and no kernel interface. */
export async function listFiles(
  root: string,
  findings: Pick<Findings<unknown>, "breathe" | "unreadable">,
  onProgress: (count: number) => void,
): Promise<Map<number, ListedFile[]>> {
  const bySize = new Map<number, ListedFile[]>();
  const isTrash = trashTest();
  const isOrdinaryMount = new Map(bestEffort(mountPoints)?.map((mount) => [mount.path, mount.canHoldTrash]));
  // A bind mount can show a folder twice, or inside itself.
  const entered = new Set<string>();
  const folders: string[] = [];
  let count = 0;

  const enter = (folder: string, device: number, inode: number | bigint): void => {
    const identity = `${device}:${inode}`;
    if (!inode || !entered.has(identity)) folders.push(folder);
    entered.add(identity);
  };
  const look = (path: string): void => {
    const stats = fs.lstatSync(toFsPath(path));
    const inode = Number.isSafeInteger(stats.ino) ? stats.ino : statOf(path).ino;
    if (stats.isDirectory() && isOrdinaryMount.get(path) !== false && !isTrash(path)) enter(path, stats.dev, inode);
    if (!stats.isFile() || stats.size === 0) return;
    const file = { path, device: stats.dev, inode, modified: stats.mtimeMs, changed: stats.ctimeMs };
    if (!bySize.get(stats.size)?.push(file)) bySize.set(stats.size, [file]);
    count++;
  };
  const report = (error: unknown, path: string): void => {
    if (path === root) throw error;
    if (errnoOf(error) !== "ENOENT") findings.unreadable(toFailure(error, path));
  };

  const top = fs.statSync(toFsPath(root));
  enter(root, top.dev, top.ino);
  for (const folder of folders) {
    let names: string[] = [];
    try {
      names = namesIn(folder);
    } catch (error) {
      report(error, folder);
    }
    for (let from = 0; from <= names.length; from += NAMES_PER_BREATH) {
      for (const name of names.slice(from, from + NAMES_PER_BREATH)) {
        try {
          look(childOf(folder, name));
        } catch (error) {
          report(error, childOf(folder, name));
        }
      }
      onProgress(count);
      await findings.breathe();
    }
  }
  return bySize;
}

/** Hard links are one file, which goes by the first of its paths. */
export function withoutHardLinks(files: ListedFile[]): ListedFile[] {
  const byIdentity = new Map<string, ListedFile>();
  for (const file of files) {
    const identity = file.inode ? `${file.device}:${file.inode}` : file.path;
    const other = byIdentity.get(identity);
    if (!other || file.path < other.path) byIdentity.set(identity, file);
  }
  return [...byIdentity.values()];
}
