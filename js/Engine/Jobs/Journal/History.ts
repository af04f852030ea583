import fs from "node:fs";
import path from "node:path";
import { bestEffort, type Failure, toFailure } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import type { OperationSummary } from "../protocol.ts";
import { hasErrno, tolerating } from "../../Fs/files.ts";
import { listClaims } from "./claims.ts";
import { JOURNAL_EXTENSION, JOURNAL_FOLDER, journalFile, readClosingSummary, readJournal } from "./readJournal.ts";

/** Beyond this number the oldest finished operations are forgotten. */
const MAX_OPERATIONS = 200;
/** Large journals share a limit of their own, so they push out only each other. The newest of them is always kept. */
const LARGE_JOURNAL_BYTES = 256 * 1024;
const MAX_BYTES_OF_LARGE = 256 * 1024 * 1024;

interface Known {
  summary: OperationSummary;
  size: number;
  /** The size alone does not show a change: recovery may replace a torn record by one of the same length. */
  mtimeMs?: number;
}

/** The operations in the state folder, whichever engine made them. */
export class History {
  private known = new Map<string, Known>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly stateFolder: string,
    private readonly onProblem: (failure: Failure) => void,
  ) {}

  /** Rereads changed journals, deletes stale claims and old journals, and returns the operations, newest first. */
  refresh(): OperationSummary[] {
    const folder = path.join(this.stateFolder, JOURNAL_FOLDER);
    const names = this.reporting(folder, () => namesIn(folder)) ?? [];
    // Listed after the journals, since a claim is made before its journal.
    const claims = this.reporting(this.stateFolder, () => listClaims(this.stateFolder)) ?? [];
    const live = new Set(claims.filter((claim) => claim.isLive).map((claim) => claim.operation));
    const known = new Map<string, Known>();
    for (const name of names.filter((candidate) => candidate.endsWith(JOURNAL_EXTENSION))) {
      const id = path.basename(name, JOURNAL_EXTENSION);
      const entry = live.has(id) ? this.whileLive(id) : this.reporting(path.join(folder, name), () => this.read(id));
      if (entry) known.set(id, entry);
    }
    this.known = known;
    for (const { operation, file, isLive } of claims) {
      const state = known.get(operation)?.summary.state;
      const isOver = state ? state !== "interrupted" : !fs.existsSync(journalFile(this.stateFolder, operation));
      if (!isLive && isOver) bestEffort(() => fs.unlinkSync(file));
    }
    this.prune(live);
    return [...known.values()].map((entry) => entry.summary).sort((a, b) => b.time - a.time);
  }

  /** The operation that was done, undone or redone last, among those in `state` that can be reversed. */
  latest(state: OperationSummary["state"]): OperationSummary | undefined {
    return this.byLastChange().find(({ summary }) => summary.state === state && summary.reversible)?.summary;
  }

  /** A time after every known change, even if the clock has been set back. */
  nextTime(): number {
    return Math.max(Date.now(), (this.byLastChange()[0]?.summary.changedAt ?? 0) + 1);
  }

  private byLastChange(): Known[] {
    return [...this.known.values()].sort((a, b) => b.summary.changedAt - a.summary.changedAt);
  }

  private whileLive(id: string): Known | undefined {
    const before = this.known.get(id)?.summary;
    return before && before.state !== "interrupted"
      ? { summary: { ...before, reversible: false, isBusy: true }, size: 0 }
      : undefined;
  }

  private read(id: string): Known | undefined {
    const file = journalFile(this.stateFolder, id);
    const { size, mtimeMs } = fs.statSync(file);
    const before = this.known.get(id);
    if (before?.size === size && before.mtimeMs === mtimeMs) return before;
    const summary = readClosingSummary(file, size);
    if (summary) return { summary, size, mtimeMs };
    const content = readJournal(file);
    // Another engine may have begun an undo since the claims were listed.
    if (listClaims(this.stateFolder).some((claim) => claim.operation === id && claim.isLive)) return this.whileLive(id);
    if (content === "empty") fs.unlinkSync(file);
    if (typeof content === "string") return undefined;
    const { ledger } = content;
    return { summary: ledger.isOpen ? ledger.asInterrupted() : ledger.summary, size, mtimeMs };
  }

  private prune(live: ReadonlySet<string>): void {
    let bytesOfLarge = 0;
    const lastUse = ({ summary }: Known): number => Math.max(summary.time, summary.changedAt);
    [...this.known.values()]
      .sort((a, b) => lastUse(b) - lastUse(a))
      .forEach(({ summary: { id, state }, size }, index) => {
        const isLarge = size > LARGE_JOURNAL_BYTES;
        const lacksRoom = isLarge && bytesOfLarge > 0 && bytesOfLarge + size > MAX_BYTES_OF_LARGE;
        const isKept = (index < MAX_OPERATIONS && !lacksRoom) || state === "interrupted" || live.has(id);
        if (isKept) return void (bytesOfLarge += isLarge ? size : 0);
        const file = journalFile(this.stateFolder, id);
        this.reporting(file, () => tolerating(["ENOENT"], () => fs.unlinkSync(file)));
        this.known.delete(id);
      });
  }

  private reporting<T>(file: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!hasErrno(error, "ENOENT") && !this.reported.has(file)) {
        this.reported.add(file);
        this.onProblem(toFailure(error, file));
      }
      return undefined;
    }
  }
}
