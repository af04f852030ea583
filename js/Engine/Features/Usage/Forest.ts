import { relative, sep } from "node:path";
import { toFailure } from "../../../Model/Failure.ts";
import { isWithin } from "../../../Model/Location.ts";
import { childOf, hasErrno } from "../../Fs/files.ts";
import type { LightStat } from "../../Fs/lightStat.ts";
import { WalkedFolder, type FolderVisitor } from "../../Fs/walk.ts";
import { Files, Folder } from "./Folder.ts";

const MAX_TREES = 16;
/** The coarsest timestamp precision of any file system. A folder can change twice within it and keep its ctime. */
const TICK_MS = 2000;

/** The measured trees, by real path. A tree that is found inside another is merged into it. */
export class Forest {
  /** A folder that was checked in an earlier round is compared with the disk again. */
  round = 0;
  private readonly tops = new Map<string, Folder>();

  folderAt(path: string): Folder {
    for (const [topPath, top] of this.tops) {
      if (!isWithin(path, topPath)) continue;
      let folder: Folder | undefined = top;
      if (path !== topPath)
        for (const name of relative(topPath, path).split(sep)) folder = folder?.subfolders?.get(name);
      // Until it has been looked at, it may turn out to be another drive.
      if (folder === top || (folder?.stat && !folder.isLeftOut)) return folder;
    }
    const top = new Folder(path);
    this.tops.set(path, top);
    return top;
  }

  /** Forgets the oldest trees, but none that holds one of these paths. */
  prune(kept: readonly string[]): void {
    for (const topPath of this.tops.keys()) {
      if (this.tops.size > MAX_TREES && !kept.some((path) => isWithin(path, topPath))) this.tops.delete(topPath);
    }
  }

  forget(path: string): void {
    for (const topPath of this.tops.keys()) if (topPath !== path && isWithin(topPath, path)) this.tops.delete(topPath);
    Object.assign(this.folderAt(path), { files: undefined, subfolders: undefined, checkedIn: -1, isSuspect: true });
  }

  /** Updates one folder from the disk. If this is abandoned halfway, the folder still counts as unchecked. */
  *check(walked: WalkedFolder<Folder>): Generator<void, void> {
    const { round } = this;
    const { note: folder, path } = walked;
    try {
      const [before, now] = [folder.stat, walked.stat()];
      Object.assign(folder, { stat: now, isLeftOut: false });
      if (this.adopt(folder, path)) return yield* this.check(walked);
      folder.isSuspect ||= before?.changed !== now.changed || before.inode !== now.inode;
      if (folder.isSuspect) yield* this.read(walked, now);
    } catch (error) {
      folder.isLeftOut = toFailure(error, path).code === "mount-point";
      // A folder that has gone since its parent was listed is dropped from the tree.
      if (folder.parent && hasErrno(error, "ENOENT")) folder.parent.subfolders?.delete(folder.name);
      this.giveUp(folder).fail(toFailure(error, path));
    }
    folder.checkedIn = round;
  }

  private giveUp(folder: Folder): Files {
    folder.subfolders = undefined;
    folder.isSuspect = true;
    return (folder.files = new Files());
  }

  /** Takes over what was measured when this folder was a tree of its own. */
  private adopt(folder: Folder, path: string): boolean {
    const top = folder.parent && this.tops.get(path);
    if (!top) return false;
    this.tops.delete(path);
    Object.assign(folder, top, { name: folder.name, parent: folder.parent });
    for (const subfolder of folder.subfolders?.values() ?? []) subfolder.parent = folder;
    return true;
  }

  private *read(walked: WalkedFolder<Folder>, { device, changed }: LightStat): Generator<void> {
    const { note: folder, path } = walked;
    const isFresh = Math.abs(Date.now() - changed) < TICK_MS;
    const known = folder.subfolders;
    const files = new Files();
    let subfolders: Map<string, Folder> | undefined;
    // The first reading is shown while it grows. A later one replaces the old only when it is complete.
    if (!folder.files?.isWhole) folder.files = files;
    const visitor: FolderVisitor = {
      folder: (name) => void (subfolders ??= new Map()).set(name, known?.get(name) ?? new Folder(name, folder)),
      file(name, stat) {
        // A single file can be mounted too.
        if (stat.device === device) files.add(name, stat);
      },
      failed(name, error) {
        if (!hasErrno(error, "ENOENT")) files.fail(toFailure(error, childOf(path, name)));
      },
    };
    yield* walked.read(visitor);
    files.finish();
    folder.files = files;
    folder.subfolders = subfolders;
    folder.isSuspect = isFresh || files.failureCount > 0;
  }
}
