import { createHash } from "node:crypto";
import { basename, dirname } from "node:path";
import type { Finding } from "../../../Model/Finding.ts";
import type { Origin } from "../../../Model/Listing/EntryTable.ts";
import type { Finder, Findings } from "../../Locations/Found/Finder.ts";
import { childOf } from "../../Fs/files.ts";
import { PrefetchQueue } from "../../Threads/PrefetchQueue.ts";
import { ContentSorter, isSmallGroup } from "./ContentSorter.ts";
import type { ListedFiles, SizeGroup } from "./ListedFiles.ts";
import { listFiles } from "./listFiles.ts";
import type { DuplicatesDetail } from "./protocol.ts";
import { prefetchSmallFiles } from "./sortSmallFiles.ts";

const REPORT_EVERY_MS = 100;
const GROUPS_PER_REQUEST = 128;
const QUICK_LISTING_MS = 5000;

/** Results that the next run of the same search can reuse. */
interface RunCache {
  /** By size, the listing whose files of that size were all compared, and the sets of two or more equal ones. */
  compared: Map<number, { files: ListedFiles; sets: string[][] }>;
  /** By path, the `noteOrder` of its row. */
  listed: Map<string, string>;
}

const caches = new WeakMap<Finding, RunCache>();
let lastListingMs = Infinity;

class Run {
  private readonly detail: DuplicatesDetail = {
    stage: "listing",
    files: 0,
    bytesDone: 0,
    bytesTotal: 0,
    groups: 0,
    wastedBytes: 0,
  };
  private reportedAt = -Infinity;
  private bytesSettled = 0;
  /** The value that `bytesDone` will have when the current size group is finished. */
  private bytesDue = 0;
  private readonly heldBack: Origin[] = [];
  private readonly sorter: ContentSorter;

  constructor(
    private readonly folder: string,
    private readonly findings: Findings<DuplicatesDetail>,
    private readonly cache: RunCache,
  ) {
    this.sorter = new ContentSorter(findings, (bytes) =>
      this.advance({ bytesDone: Math.min(this.bytesDue, this.detail.bytesDone + bytes) }),
    );
  }

  async find(): Promise<void> {
    const began = performance.now();
    this.advance({});
    const files = await listFiles(this.folder, this.findings, (count) => this.advance({ files: count }));
    lastListingMs = performance.now() - began;
    const groups = files.sizeGroups();
    this.advance({ stage: "comparing", bytesTotal: groups.reduce((sum, { size, ids }) => sum + size * ids.length, 0) });
    const smallGroups = new PrefetchQueue(prefetchSmallFiles, {
      inputOf: ({ size, ids }: SizeGroup) => ({ size, paths: files.paths(ids) }),
      batch: GROUPS_PER_REQUEST,
      oldestFirst: true,
    });
    for (const group of groups) {
      const { size, ids } = group;
      const cached = this.cachedSets(files, group);
      if (cached) this.settle(files, group, cached, true);
      else if (isSmallGroup(ids.length, size)) smallGroups.add(group);
      else this.settleRead(files, group, await this.sortLarge(files.paths(ids), size));
      if (cached) await this.findings.breathe();
    }
    for (const { item: group, result } of smallGroups) {
      if (result) this.settle(files, group, result, true);
      else this.settleRead(files, group, this.sorter.sortSmall(files.paths(group.ids), group.size));
      await this.findings.breathe();
    }
    const { compared } = this.cache;
    compared.forEach((earlier, size) => earlier.files === files || compared.delete(size));
    for (const row of this.heldBack) this.list(row);
    this.findings.tell({ ...this.detail });
  }

  private sortLarge(paths: string[], size: number): Promise<string[][]> {
    this.bytesDue = this.bytesSettled + size * paths.length;
    return this.sorter.sort(paths, size);
  }

  /** A file that could not be read is in no set. */
  private settleRead(files: ListedFiles, group: SizeGroup, sets: string[][]): void {
    this.settle(files, group, sets, sets.reduce((sum, set) => sum + set.length, 0) === group.ids.length);
  }

  private settle(files: ListedFiles, { size, ids }: SizeGroup, allSets: string[][], isWhole: boolean): void {
    const sets = allSets.filter((set) => set.length > 1);
    if (isWhole) this.cache.compared.set(size, { files, sets });
    for (const set of sets) this.add(set, size);
    this.advance({ bytesDone: (this.bytesSettled += size * ids.length) });
  }

  /** The sets that an earlier run found, if it compared all these files and none has been touched since. */
  private cachedSets(files: ListedFiles, { size, ids }: SizeGroup): string[][] | undefined {
    const earlier = this.cache.compared.get(size);
    if (!earlier) return undefined;
    const asRead = new Set(earlier.files.ofSize(size).map((id) => earlier.files.stamp(id)));
    if (!ids.every((id) => asRead.has(files.stamp(id)))) return undefined;
    const present = new Set(files.paths(ids));
    return earlier.sets.map((set) => set.filter((path) => present.has(path)));
  }

  private add(set: string[], size: number): void {
    // A folder that changes while it is read can give one name twice, and no file is its own duplicate.
    const paths = [...new Set(set)];
    if (paths.length < 2) return;
    const wasted = size * (paths.length - 1);
    const first = paths.reduce((a, b) => (a < b ? a : b));
    // A group that has not changed has the same rows in the next run, and so keeps its selection.
    const tag = createHash("sha1").update(JSON.stringify(first)).digest("hex").slice(0, 16);
    const note = { key: "duplicates.note", values: { count: paths.length, size: wasted } };
    const noteOrder = `${Number.MAX_SAFE_INTEGER - wasted} ${tag}`;
    // The previous run's rows stay until this run ends, and no file may be listed twice meanwhile.
    const hasChanged = paths.some((path) => (this.cache.listed.get(path) ?? noteOrder) !== noteOrder);
    for (const path of paths) {
      const place = dirname(path).slice(childOf(this.folder, "").length) || basename(this.folder) || this.folder;
      const row = { path, place, note, noteOrder, tag };
      if (hasChanged) this.heldBack.push(row);
      else this.list(row);
    }
    this.detail.groups++;
    this.detail.wastedBytes += wasted;
  }

  private list(row: Origin): void {
    this.cache.listed.set(row.path, row.noteOrder ?? "");
    this.findings.add(row);
  }

  private advance(change: Partial<DuplicatesDetail>): void {
    Object.assign(this.detail, change);
    if (Math.abs(Date.now() - this.reportedAt) < REPORT_EVERY_MS) return;
    this.reportedAt = Date.now();
    this.findings.tell({ ...this.detail });
  }
}

export const finder: Finder<DuplicatesDetail> = {
  find(finding, findings) {
    const cache: RunCache = caches.get(finding) ?? { compared: new Map(), listed: new Map() };
    caches.set(finding, cache);
    return new Run(finding.folder, findings, cache).find();
  },

  /** A repeat reads only what has changed, so it costs what the listing did, however long the whole run took. */
  get repeatsWithinMs() {
    return lastListingMs < QUICK_LISTING_MS ? Infinity : 0;
  },
};
