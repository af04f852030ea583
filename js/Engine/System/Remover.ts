import fs from "node:fs";
import path from "node:path";
import { toFsPath } from "../../Model/Bytes.ts";
import { FailureError, toFailure, type Failure } from "../../Model/Failure.ts";
import { mountPoints } from "../Trash/locations.ts";
import { bestEffort, childOf, kindOf, lookUp, namesIn, OWNER_ALL, permissionsOf } from "./files.ts";
import { realLocation, statThroughLinks, tolerating, type Stats } from "./files.ts";

/** Which part of a tree may go. `check` throws for an item that must stay. */
export interface Selection {
  check(item: string, stats: Stats): void;
  /** Undefined for a child that stays without being a problem. */
  child(name: string): Selection | undefined;
}

export const EVERYTHING: Selection = { check: () => undefined, child: () => EVERYTHING };

/** The only code that removes the user's files. It follows no link, enters no mount, and goes on past what must stay. */
export class Remover {
  readonly problems: Failure[] = [];
  private mounts?: Set<string>;

  /** `beforeEach` may throw to stop the removal. */
  constructor(private readonly beforeEach: (item: string) => void = () => undefined) {}

  /** Whether the item is gone. */
  remove(item: string, selection: Selection): boolean {
    this.beforeEach(item);
    const stats = this.noting(item, () => {
      const found = lookUp(item);
      if (found) selection.check(item, found);
      return found ?? "gone";
    });
    if (stats === undefined || stats === "gone") return stats === "gone";
    if (kindOf(stats) === "folder") return this.removeFolder(item, stats, selection);
    return this.noting(item, () => tolerating(["ENOENT"], () => fs.unlinkSync(toFsPath(item)))) !== undefined;
  }

  private removeFolder(folder: string, stats: Stats, selection: Selection): boolean {
    const mode = permissionsOf(stats);
    const isLocked = (mode & OWNER_ALL) !== OWNER_ALL;
    let isGone = false;
    if (!this.noting(folder, () => this.refuseMount(folder, stats))) return false;
    if (isLocked) bestEffort(() => fs.chmodSync(toFsPath(folder), mode | OWNER_ALL));
    try {
      const names = this.noting(folder, () => namesIn(folder));
      let isEmpty = names !== undefined;
      for (const name of names ?? []) {
        const chosen = selection.child(name);
        if (!chosen || !this.remove(childOf(folder, name), chosen)) isEmpty = false;
      }
      const removeEmpty = (): boolean => tolerating(["ENOENT"], () => fs.rmdirSync(toFsPath(folder)));
      isGone = isEmpty && this.noting(folder, removeEmpty) !== undefined;
    } finally {
      if (isLocked && !isGone) bestEffort(() => fs.chmodSync(toFsPath(folder), mode));
    }
    return isGone;
  }

  /** A bind mount keeps the device number, and a btrfs subvolume changes it without being a mount. */
  private refuseMount(folder: string, stats: Stats): true {
    this.mounts ??= new Set(bestEffort(mountPoints)?.map((mount) => mount.path));
    const isMount =
      this.mounts.size > 0
        ? this.mounts.has(realLocation(folder))
        : stats.dev !== statThroughLinks(path.dirname(folder)).dev;
    if (isMount) throw new FailureError("mount-point", folder);
    return true;
  }

  private noting<T>(item: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.problems.push(toFailure(error, item));
      return undefined;
    }
  }
}

/** Removes an item of the engine's own making, and throws if any of it stays. */
export function removeOwn(item: string): void {
  const remover = new Remover();
  remover.remove(item, EVERYTHING);
  const [problem] = remover.problems;
  if (problem) throw new FailureError(problem.code, problem.path, problem.detail);
}
