import { decodeRange, encodeBytes } from "../../../Model/Bytes.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { locationIn } from "../../../Model/Location.ts";
import { paced } from "../../../Model/Pacer.ts";
import { type EntrySink, disk } from "../../Fs/disk.ts";
import { flagsOfMode } from "../../Fs/lightStat.ts";
import { childOf, bestEffort } from "../../Fs/files.ts";
import { WalkedFolder, walk } from "../../Fs/walk.ts";
import type { ItemStat } from "../../Locations/Provider.ts";
import type { SearchContext } from "./Results.ts";
import { gitIgnored, isInRepository, isRepository } from "./gitIgnored.ts";

const DOT = 0x2e;
const MAY_BE_FOLDER = Flag.FOLDER | Flag.LINK;
/** A pause costs as much as reading a small folder. */
const PAUSE_EVERY_MS = 5;

export interface Candidate {
  name: string;
  path: string;
  flags: number;
  /** Of an entry that is not on this computer. */
  stat?: ItemStat;
}

export interface NameVisitor {
  /** A quick look at a name's bytes, which spares making a text of most. */
  mayMatch(bytes: Uint8Array, start: number, end: number): boolean;
  /** Called every so often, with those that have passed since. */
  take(candidates: Candidate[]): Promise<void> | void;
}

const lossy = (path: string): string => encodeBytes(path).toString();

/** Goes through everything below the folder, the nearest levels first. It follows no link and opens only folders. */
export function walkNames(context: SearchContext, visitor: NameVisitor): Promise<void> {
  return context.findings.readDir ? walkProvider(context, visitor) : walkDisk(context, visitor);
}

async function walkProvider({ search, findings }: SearchContext, visitor: NameVisitor): Promise<void> {
  const folders = [search.folder];
  let examined = 0;
  for (const folder of folders) {
    const entries = (await findings.readDir?.(folder)) ?? [];
    const candidates = entries
      .filter(({ name }) => search.withHidden || !name.startsWith("."))
      .map((stat) => ({ name: stat.name, path: locationIn(folder, stat.name), flags: stat.flags, stat }));
    for (const { path, flags } of candidates) if (flags === Flag.FOLDER) folders.push(path);
    await visitor.take(candidates);
    findings.tell({ examined: (examined += candidates.length) });
    await findings.breathe();
  }
}

async function walkDisk({ search, findings, results }: SearchContext, visitor: NameVisitor): Promise<void> {
  const { withHidden, withIgnored } = search;
  const ignored = new Set<string>();

  /** Of the folder being read. They wait until it is known whether it brings rules of Git's. */
  const noted: { name: string; flags: number; mayMatch: boolean }[] = [];
  const candidates: Candidate[] = [];
  let examined = 0;
  /** Its note says whether the rules of Git that hold in it are known. */
  let folder!: WalkedFolder<boolean>;
  let hasRules = withIgnored;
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
      const path = childOf(folder.path, name);
      if (ignored.size > 0 && ignored.has(lossy(path))) continue;
      // An entry of unknown kind is given as a link.
      const flags = given & Flag.LINK ? flagsOfMode(bestEffort(() => disk().stat(path).mode) ?? 0) : given;
      if (flags === Flag.FOLDER) folder.enter(name, hasRules);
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
    if (!hasRules && isRepository(folder.path)) await learnRules(folder.path);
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
  for (folder of walk(search.folder, hasRules, { nearestFirst: true, prefetch: "names" })) {
    hasRules = folder.note;
    try {
      await paced(folder.readNames(sink), pauseIfDue);
    } catch (error) {
      if (isPausing) throw error;
      results.couldNotRead(folder.path, error);
    }
    // Asking every folder would add a third to the walk. One without hidden entries is no repository.
    if (mayBringRules && !hasRules && isRepository(folder.path)) await learnRules(folder.path);
    mayBringRules = false;
    keepNoted();
    await pauseIfDue();
  }
  await pause();
}
