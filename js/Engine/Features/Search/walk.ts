import { decodeRange, encodeBytes } from "../../../Model/Bytes.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { flagsOfMode, statusOfPath } from "../../Locations/Local/FolderAccess.ts";
import { fastestAccess } from "../../Locations/Local/fastestAccess.ts";
import { giveRecords } from "../../Locations/Local/linuxAccess.ts";
import type { EntrySink } from "../../Listing/Source.ts";
import { FolderQueue } from "../../Fs/Scout/FolderQueue.ts";
import { childOf } from "../../Fs/files.ts";
import { gitIgnored, isInRepository, isRepository } from "./gitIgnored.ts";
import { type Hunt, KERNEL_FOLDERS } from "./Hunt.ts";

const DOT = 0x2e;
const MAY_BE_FOLDER = Flag.FOLDER | Flag.LINK;
/** A pause costs as much as reading a small folder. */
const PAUSE_EVERY_MS = 5;

export interface Candidate {
  name: string;
  path: string;
  flags: number;
}

export interface Visitor {
  /** A quick look at a name's bytes, which spares making a text of most. */
  mayMatch(bytes: Uint8Array, start: number, end: number): boolean;
  /** Called every so often, with those that have passed since. */
  take(candidates: Candidate[]): Promise<void> | void;
}

const access = fastestAccess();
const lossy = (path: string): string => encodeBytes(path).toString();

/** Goes through everything below the folder, the nearest levels first. It follows no link and opens only folders. */
export async function walk({ search, findings, results }: Hunt, visitor: Visitor): Promise<void> {
  const { withHidden, withIgnored } = search;
  const ignored = new Set<string>();
  const manner = { withDetails: false, nearestFirst: true };
  const folders = new FolderQueue<{ path: string; hasRules: boolean }>(undefined, true, undefined, manner);
  /** Of the folder being read. They wait until it is known whether it brings rules of Git's. */
  const noted: { name: string; flags: number; mayMatch: boolean }[] = [];
  const candidates: Candidate[] = [];
  let examined = 0;
  let folder = "";
  let hasRules = false;
  let mayBringRules = false;
  let pausedAt = 0;
  let isPausing = false;

  const sink: EntrySink = (bytes, start, end, flags) => {
    if (bytes[start] === DOT) {
      mayBringRules = true;
      if (!withHidden) return;
    }
    examined++;
    const mayMatch = visitor.mayMatch(bytes, start, end);
    if (mayMatch || flags & MAY_BE_FOLDER)
      noted.push({ name: decodeRange(bytes as Buffer, start, end), flags, mayMatch });
  };
  const keepNoted = (): void => {
    for (const { name, flags: given, mayMatch } of noted) {
      const path = childOf(folder, name);
      if (ignored.size > 0 && ignored.has(lossy(path))) continue;
      // An entry of unknown kind is given as a link.
      const flags = given & Flag.LINK ? flagsOfMode(statusOfPath(path, false).mode) : given;
      if (flags === Flag.FOLDER && !KERNEL_FOLDERS.includes(path)) folders.add({ path, hasRules });
      if (mayMatch) candidates.push({ name, path, flags });
    }
    noted.length = 0;
  };
  const learnRules = async (top: string): Promise<void> => {
    for (const path of await gitIgnored(top, findings.signal)) ignored.add(lossy(path));
    hasRules = true;
  };
  const pause = async (): Promise<void> => {
    isPausing = true;
    if (!hasRules && isRepository(folder)) await learnRules(folder);
    keepNoted();
    if (candidates.length) await visitor.take(candidates.splice(0));
    findings.tell({ examined });
    await findings.breathe();
    isPausing = false;
    pausedAt = Date.now();
  };
  const pauseIfDue = (): Promise<void> | undefined =>
    Math.abs(Date.now() - pausedAt) > PAUSE_EVERY_MS ? pause() : undefined;

  if (!withIgnored && isInRepository(search.folder)) await learnRules(search.folder);
  folders.add({ path: search.folder, hasRules: withIgnored || hasRules });
  try {
    for (let visit; (visit = folders.next());) {
      ({ path: folder, hasRules } = visit.item);
      const records = visit.sighting?.records;
      try {
        if (records) giveRecords(records, records.length, sink);
        const rest = records ? pauseIfDue() : access.scan(folder, sink, pauseIfDue);
        if (rest) await rest;
      } catch (error) {
        if (isPausing) throw error;
        results.couldNotRead(folder, error);
        await pauseIfDue();
      }
      // Asking every folder would add a third to the walk. One without hidden entries is no repository.
      if (mayBringRules && !hasRules && isRepository(folder)) await learnRules(folder);
      mayBringRules = false;
      if (noted.length) keepNoted();
    }
  } finally {
    folders.close();
  }
  await pause();
}
