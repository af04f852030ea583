import { basename, dirname } from "node:path";
import { errnoOf, toFailure } from "../../../Model/Failure.ts";
import { extensionOf, type FileKind, kindOfExtension } from "../../../Model/FileKind.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import { disk } from "../../Fs/disk.ts";
import type { Findings } from "../../Locations/Found/Finder.ts";
import { childOf } from "../../Fs/files.ts";
import type { ItemStat } from "../../Locations/Provider.ts";
import { KINDS, MAX_RESULTS, type SearchDetail, type SearchFinding, SIZES } from "./protocol.ts";

const DAYS_BACK = { today: 0, week: 6, month: 29, year: 365, older: 365 };

/** One run of a search. */
export interface SearchContext {
  search: SearchFinding;
  findings: Findings<SearchDetail>;
  results: Results;
}

/** Ends a search that has found more than it may show. */
export class Capped extends Error {}

/** Takes the matches, and lists those that are also of the kind, size and date that were asked for. */
export class Results {
  private count = 0;
  private readonly since: number;
  private readonly top: string;
  private readonly prefix: string;

  constructor(
    private readonly search: SearchFinding,
    private readonly findings: Findings<SearchDetail>,
  ) {
    this.top = basename(search.folder) || search.folder;
    this.prefix = childOf(search.folder, "");
    const day = new Date();
    day.setDate(day.getDate() - DAYS_BACK[search.date ?? "today"]);
    this.since = day.setHours(0, 0, 0, 0);
  }

  /** `flags` tell the kind of the entry itself, and are zero for a regular file. */
  offer({ path, flags, stat }: { path: string; flags: number; stat?: ItemStat }, note?: string): void {
    if (!this.hasKind(path, flags === Flag.FOLDER) || !this.hasSizeAndDate(path, flags, stat)) return;
    if (++this.count > MAX_RESULTS) throw new Capped();
    this.findings.add({ path, place: this.placeOf(dirname(path)), note, noteOrder: note }, flags === 0, stat);
  }

  /** An item that has gone since its folder was read is not reported. */
  couldNotRead(path: string, error: unknown): void {
    if (errnoOf(error) !== "ENOENT") this.findings.unreadable(toFailure(error, path));
  }

  /** Begins with the name of the folder searched, since what lies above it is the same in every row. */
  private placeOf(parent: string): string {
    const { top, prefix } = this;
    return parent.length > prefix.length ? childOf(top, parent.slice(prefix.length)) : top;
  }

  private hasKind(path: string, isFolder: boolean): boolean {
    const { type } = this.search;
    if (!type) return true;
    const kinds: readonly FileKind[] = KINDS[type];
    return kinds.includes(isFolder ? "folder" : kindOfExtension(extensionOf(basename(path))));
  }

  /** Only a file has a size. */
  private hasSizeAndDate(path: string, flags: number, known?: ItemStat): boolean {
    const { size, date } = this.search;
    if (!size && !date) return true;
    try {
      const stat = known ?? disk().stat(path);
      const { least = 0, most = Infinity }: { least?: number; most?: number } = size ? SIZES[size] : {};
      if (size && !(flags === 0 && stat.size >= least && stat.size <= most)) return false;
      return !date || stat.modified < this.since === (date === "older");
    } catch (error) {
      this.couldNotRead(path, error);
      return false;
    }
  }
}
