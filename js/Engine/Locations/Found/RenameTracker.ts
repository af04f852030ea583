import { basename, dirname, join } from "node:path";
import { Cancelled, Pacer } from "../../../Model/Pacer.ts";
import { disk, statOrCause, namesIn } from "../../Fs/disk.ts";
import { bestEffort } from "../../Fs/files.ts";
import type { LightStat } from "../../Fs/lightStat.ts";

/** An inode's number is used again, so the time of birth goes with it. */
const identityIn = ({ inode, born }: LightStat): string => `${inode}/${born}`;

/** Knows files again under another name in their folder, whether a job, its undoing or another program renamed them. */
export class RenameTracker {
  private readonly identities = new Map<string, string>();
  private readonly pacer = new Pacer(setImmediate);

  /** Does not follow a link. */
  look(path: string): LightStat {
    const stat = disk().stat(path);
    this.identities.set(path, identityIn(stat));
    return stat;
  }

  /** The new paths of those that have been renamed since they were looked at, or lie in a folder that has. */
  async movesOf(paths: readonly string[]): Promise<Map<string, string>> {
    try {
      return await this.findMoves(paths);
    } catch (error) {
      if (error instanceof Cancelled) return new Map();
      throw error;
    }
  }

  /** From now on it leaves the disk alone, and knows of no moves. */
  close(): void {
    this.pacer.cancel();
  }

  private async findMoves(paths: readonly string[]): Promise<Map<string, string>> {
    const { pacer } = this;
    const lost: string[] = [];
    for (const path of paths) {
      await pacer.breathe();
      if (this.identities.has(path) && statOrCause(() => disk().stat(path)) === "missing") lost.push(path);
    }
    const listed = new Set(paths);
    const moves = new Map<string, string>();
    const strangers = new Map<string, Map<string, string>>();
    // Shorter paths first, so that a folder's new name is known before its contents are looked for.
    for (const path of lost.sort((a, b) => a.length - b.length)) {
      const identity = this.identities.get(path) ?? "";
      const folder = afterMoves(dirname(path), moves);
      if (!strangers.has(folder)) strangers.set(folder, await strangersIn(folder, listed, pacer));
      const heir = strangers.get(folder)?.get(identity);
      strangers.get(folder)?.delete(identity);
      if (heir !== undefined) moves.set(path, heir);
    }
    return moves;
  }
}

function afterMoves(path: string, moves: ReadonlyMap<string, string>): string {
  const parent = dirname(path);
  return moves.get(path) ?? (parent === path ? path : join(afterMoves(parent, moves), basename(path)));
}

/** The paths in a folder that are not listed, by their identities. */
async function strangersIn(folder: string, listed: ReadonlySet<string>, pacer: Pacer): Promise<Map<string, string>> {
  const strangers = new Map<string, string>();
  for (const name of bestEffort(() => namesIn(folder)) ?? []) {
    const path = join(folder, name);
    if (!listed.has(path)) bestEffort(() => strangers.set(identityIn(disk().stat(path)), path));
    await pacer.breathe();
  }
  return strangers;
}
