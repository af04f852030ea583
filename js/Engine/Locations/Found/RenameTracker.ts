import { basename, dirname, join } from "node:path";
import { bestEffort } from "../../../Model/Failure.ts";
import { Cancelled, Pacer } from "../../../Model/Pacer.ts";
import { disk, statOrCause, namesIn } from "../../Fs/disk.ts";
import type { LightStat } from "../../Fs/lightStat.ts";

/** Inode numbers are reused, so the birth time is part of the identity. */
const identityIn = ({ inode, born }: LightStat): string => `${inode}/${born}`;

/** Recognises files that were renamed within their folder, whether by a job, an undo or another program. */
export class RenameTracker {
  private readonly identities = new Map<string, string>();
  private readonly pacer = new Pacer(setImmediate);

  /** Stats a path without following a link, and remembers its identity. */
  look(path: string): LightStat {
    const stat = disk().stat(path);
    this.identities.set(path, identityIn(stat));
    return stat;
  }

  /** The new paths of the items that were renamed since `look`, or that lie in a renamed folder. */
  async movesOf(paths: readonly string[]): Promise<Map<string, string>> {
    try {
      return await this.findMoves(paths);
    } catch (error) {
      if (error instanceof Cancelled) return new Map();
      throw error;
    }
  }

  /** After this, `movesOf` stops reading the disk and finds no moves. */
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
    const unlisted = new Map<string, Map<string, string>>();
    // Shorter paths first, so that a folder's new name is known before its contents are looked for.
    for (const path of lost.sort((a, b) => a.length - b.length)) {
      const identity = this.identities.get(path) ?? "";
      const folder = afterMoves(dirname(path), moves);
      if (!unlisted.has(folder)) unlisted.set(folder, await unlistedIn(folder, listed, pacer));
      const newPath = unlisted.get(folder)?.get(identity);
      unlisted.get(folder)?.delete(identity);
      if (newPath !== undefined) moves.set(path, newPath);
    }
    return moves;
  }
}

function afterMoves(path: string, moves: ReadonlyMap<string, string>): string {
  const parent = dirname(path);
  return moves.get(path) ?? (parent === path ? path : join(afterMoves(parent, moves), basename(path)));
}

/** The paths in a folder that are not listed, by their identities. */
async function unlistedIn(folder: string, listed: ReadonlySet<string>, pacer: Pacer): Promise<Map<string, string>> {
  const unlisted = new Map<string, string>();
  for (const name of bestEffort(() => namesIn(folder)) ?? []) {
    const path = join(folder, name);
    if (!listed.has(path)) bestEffort(() => unlisted.set(identityIn(disk().stat(path)), path));
    await pacer.breathe();
  }
  return unlisted;
}
