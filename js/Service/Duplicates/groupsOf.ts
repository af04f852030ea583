import { type EntryTable, Flag } from "../../Model/Listing/EntryTable.ts";
import { pagePacer } from "../pagePacer.ts";

export interface Copy {
  id: number;
  path: string;
  /** Undefined while it is not known. */
  modified?: number;
}

/** The groups in a list of duplicates, including the copies that a filter hides. */
export async function groupsOf(table: EntryTable): Promise<Copy[][]> {
  const groups = new Map<string, Copy[]>();
  await pagePacer().inChunks(table.count, (from, to) => {
    for (let id = from; id < to; id++) {
      const flags = table.flags(id);
      const origin = flags & Flag.GONE ? undefined : table.origin(id);
      if (origin?.tag === undefined) continue;
      const isKnown = (flags & (Flag.DETAILED | Flag.UNREADABLE)) === Flag.DETAILED;
      const copy = { id, path: origin.path, modified: isKnown ? table.modified(id) : undefined };
      if (!groups.get(origin.tag)?.push(copy)) groups.set(origin.tag, [copy]);
    }
  });
  return [...groups.values()];
}

export function eachGroup(groups: Copy[][], work: (group: Copy[]) => void): Promise<void> {
  return pagePacer().forEach(groups, work, 256);
}
