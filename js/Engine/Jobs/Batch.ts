import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import type { Journal } from "../Journal/Journal.ts";
import type { Step } from "../Journal/records.ts";
import { settleStep, touchedBy } from "../Journal/steps.ts";
import { bestEffort, hasErrno } from "../System/files.ts";
import { flushPaths } from "../System/flush.ts";
import { native } from "../System/native.ts";

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

type PendingStep = Waiter & { step: Step; action(): void };

/**
 * Gathers the flushes and steps that a job's items wait for, so that many share one flush. Each item waits for its
 * step before it asks for the next, so the steps of a batch never depend on each other.
 */
export class Batch {
  /** What the steps so far have changed and is not yet flushed. */
  readonly touched = new Set<string>();
  private steps: PendingStep[] = [];
  private readonly volumes = new Map<bigint, { descriptor: number; waiters: Waiter[] }>();

  constructor(private readonly journal: Journal) {}

  get size(): number {
    let size = this.steps.length;
    for (const { waiters } of this.volumes.values()) size += Math.max(1, waiters.length);
    return size;
  }

  get hasFlushes(): boolean {
    return this.volumes.size > 0;
  }

  addStep(step: Step, action: () => void): Promise<void> {
    return new Promise((resolve, reject) => this.steps.push({ step, action, resolve, reject }));
  }

  /**
   * Call before writing, as syncfs reports only errors that arise after its descriptor was opened. After writing,
   * await the function returned. Undefined where the folder cannot be opened.
   */
  prepareFlush(folder: string, device: bigint): (() => Promise<void>) | undefined {
    const volume =
      this.volumes.get(device) ??
      bestEffort(() => ({ descriptor: fs.openSync(toFsPath(folder), "r"), waiters: [] as Waiter[] }));
    if (!volume) return undefined;
    this.volumes.set(device, volume);
    return () => new Promise((resolve, reject) => volume.waiters.push({ resolve, reject }));
  }

  run(): void {
    if (this.hasFlushes) this.flushVolumes();
    else this.commit(this.steps.splice(0));
  }

  flushTouched(): void {
    flushPaths(this.touched);
    this.touched.clear();
  }

  private flushVolumes(): void {
    for (const { descriptor, waiters } of this.volumes.values()) {
      try {
        native.syncfs?.(descriptor);
        for (const waiter of waiters) waiter.resolve();
      } catch (error) {
        for (const waiter of waiters) waiter.reject(error);
      }
      bestEffort(() => fs.closeSync(descriptor));
    }
    this.volumes.clear();
  }

  /** The one place where the user's files change: journal first, then do, then record the outcome. */
  private commit(batch: PendingStep[]): void {
    try {
      this.writeAhead(batch.map(({ step }) => step));
    } catch (error) {
      for (const pending of batch) pending.reject(error);
      return;
    }
    const failed = batch.filter((pending) => !this.carryOut(pending));
    this.journal.report({ type: "outcome", failed: failed.map(({ step }) => step.id) });
  }

  private writeAhead(steps: Step[]): void {
    // A source goes only when its copy's final name is on the medium too.
    if (steps.some((step) => step.kind === "release")) this.flushTouched();
    try {
      this.journal.announce({ type: "intent", steps }, "flushed");
    } catch (error) {
      // Deleting must work on a full disk, and has nothing to undo.
      if (this.journal.ledger.summary.kind !== "delete") throw error;
      this.journal.note({ type: "intent", steps });
    }
  }

  private carryOut(pending: PendingStep): boolean {
    const { step } = pending;
    for (const target of touchedBy(step)) this.touched.add(target);
    try {
      pending.action();
    } catch (error) {
      const isSomeoneElses = step.kind === "make-folder" && hasErrno(error, "EEXIST");
      if (isSomeoneElses || !bestEffort(() => settleStep(step))) {
        pending.reject(error);
        return false;
      }
    }
    pending.resolve();
    return true;
  }
}
