import { dirname } from "node:path";
import { bestEffort, type Failure, FailureError, toFailure } from "../../Model/Failure.ts";
import { Cancelled } from "../../Model/Pacer.ts";
import { settleAll } from "../../Model/settleAll.ts";
import { pathOnServer } from "../../Model/Sftp.ts";
import { Slots } from "../../Model/Slots.ts";
import { childOf, hasErrno, OWNER_ALL, permissionsOf, type Stats } from "./files.ts";
import type { Selection } from "./Remover.ts";
import { lookUpAfresh, sendChange, volumeOnServer } from "./Server/serverFiles.ts";
import { sftpConnection } from "./Server/SftpConnection.ts";

/** All the removals of a thread share these, so that each follows its check closely. */
const slots = new Slots(128);

/** Does on a server what `Remover` does here, for many items at once. Each is looked at right before it is removed. */
export class ServerRemover {
  readonly problems: Failure[] = [];
  count = 0;

  /** `beforeEach` may throw to stop the removal. */
  constructor(private readonly beforeEach: (item: string) => void) {}

  /** Returns whether the item is gone. `volume` is the id of the file system around it. */
  async remove(item: string, selection: Selection, volume?: string): Promise<boolean> {
    try {
      const folder = await slots.use(() => this.removeUnlessFolder(item, selection));
      return !folder || (await this.removeFolder(item, folder, selection, volume));
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      this.problems.push(toFailure(error, item));
      return false;
    }
  }

  /** Returns the stats of a folder that may be removed. */
  private async removeUnlessFolder(item: string, selection: Selection): Promise<Stats | undefined> {
    this.beforeEach(item);
    const stats = await lookUpAfresh(item);
    if (stats) selection.check(item, stats);
    if (!stats || stats.isDirectory()) return stats;
    await this.take("unlink", item);
    return undefined;
  }

  private async removeFolder(folder: string, stats: Stats, selection: Selection, around?: string): Promise<boolean> {
    const mode = permissionsOf(stats);
    const volume = (await sftpConnection(folder).send("volumeOf", pathOnServer(folder)))?.id;
    around ??= bestEffort(() => volumeOnServer(dirname(folder))?.id);
    if (volume !== undefined && around !== undefined && volume !== around)
      throw new FailureError("mount-point", folder);
    const setMode = (wanted: number): Promise<unknown> =>
      sendChange("setstat", folder, { mode: wanted }).catch(() => undefined);
    const isLocked = (mode & OWNER_ALL) !== OWNER_ALL;
    if (isLocked) await setMode(mode | OWNER_ALL);
    let isGone = false;
    try {
      const { entries } = await sftpConnection(folder).send("list", pathOnServer(folder));
      const removeChild = async ({ name }: { name: string }): Promise<boolean> => {
        const chosen = selection.child(name);
        return chosen !== undefined && this.remove(childOf(folder, name), chosen, volume);
      };
      if (!(await settleAll(entries.map(removeChild))).every(Boolean)) return false;
      await this.take("rmdir", folder);
      return (isGone = true);
    } finally {
      if (isLocked && !isGone) await setMode(mode);
    }
  }

  private async take(change: "unlink" | "rmdir", item: string): Promise<void> {
    try {
      await sendChange(change, item);
      this.count++;
    } catch (error) {
      // Without an answer it may have been removed.
      if (sftpConnection(item).failure) this.count++;
      if (!hasErrno(error, "ENOENT")) throw error;
    }
  }
}
