import path from "node:path";
import { numberedNames } from "../../../Model/FileName.ts";
import { namesIn } from "../../Fs/disk.ts";
import type { Job } from "../Job/Job.ts";
import { ancestorsOf, childOf, lookUp } from "../../Fs/files.ts";

/** Which names a job's items have taken, so that none of them ever replaces another. */
export class ClaimedNames {
  /** While finishing an interrupted job: the target of each source that the earlier run has already placed. */
  readonly earlier = new Map<string, string>();
  private readonly sourceByTarget = new Map<string, string>();
  private readonly targetByFolded = new Map<string, string>();
  /** The folders that items of this job are being merged into. */
  readonly merged = new Set<string>();
  private sources?: Set<string>;
  private sourceAncestors?: Set<string>;

  constructor(private readonly job: Job) {}

  reserve(target: string, source: string): string {
    this.sourceByTarget.set(target, source);
    return target;
  }

  release(target: string, source: string): void {
    if (this.sourceByTarget.get(target) === source) this.sourceByTarget.delete(target);
  }

  markFilled(target: string): void {
    this.targetByFolded.set(foldForClash(target), target);
  }

  isReserved(target: string, source: string): boolean {
    return (this.sourceByTarget.get(target) ?? source) !== source;
  }

  /** Whether the item found at `target` is one that this job placed under another spelling, where case is ignored. */
  isFilledByOtherSpelling(target: string): boolean {
    const twin = this.targetByFolded.get(foldForClash(target)) ?? target;
    return twin !== target && !namesIn(path.dirname(target)).includes(path.basename(target));
  }

  /** Reserves the first free name among `target`, "target (2)" and so on. */
  reserveNumbered(target: string, source: string, isFolder: boolean): string {
    const names = numberedNames(path.basename(target), { isFolder });
    for (;;) {
      const candidate = childOf(path.dirname(target), names.next().value);
      if (!this.isReserved(candidate, source) && !lookUp(candidate)) return this.reserve(candidate, source);
    }
  }

  isSource(target: string): boolean {
    const { direction, header } = this.job.journal.ledger;
    this.sources ??= new Set(direction === "do" && "sources" in header.request ? header.request.sources : []);
    return this.sources.has(target);
  }

  holdsSource(target: string): boolean {
    if (this.isSource(target)) return true;
    this.sourceAncestors ??= new Set([...(this.sources ?? [])].flatMap(ancestorsOf));
    return this.sourceAncestors.has(target);
  }

  /** Called between the waves of an undo, which may use one name for several items in turn. */
  clear(): void {
    this.sourceByTarget.clear();
    this.targetByFolded.clear();
    this.merged.clear();
  }
}

export function foldForClash(name: string): string {
  return name.normalize().toUpperCase();
}
