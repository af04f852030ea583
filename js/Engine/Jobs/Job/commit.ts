/** The one place where the user's files change: journal the steps, take them, flush, and only then record the outcome. */
import path from "node:path";
import { toFailure, type Failure } from "../../../Model/Failure.ts";
import type { Journal } from "../Journal/Journal.ts";
import { pathsOf, pathsToTakeBack } from "../Journal/paths.ts";
import type { Step } from "../Journal/records.ts";
import { prepareStep, settleStep, touchedBy } from "../Journal/steps.ts";
import { hasErrno } from "../../Fs/files.ts";
import { flushPaths } from "../../Fs/flush.ts";
import type { Drives } from "../Journal/Drives.ts";
import { Interrupted } from "../Control.ts";

export interface Work {
  step: Step;
  action(step: Step): void;
}

/** After these, nothing is known about the call that failed: it may have reached the drive or not. */
const LEAVES_DOUBT: Failure["code"][] = ["io", "unreachable", "unknown"];

/**
 * Carries out independent steps, and returns the error of each that did not happen. `touched` holds earlier changes
 * that are not flushed yet. If this throws `Interrupted`, the steps' outcome may be unknown; after any other error none
 * was carried out.
 */
export function commit(batch: Work[], journal: Journal, drives: Drives, touched: Set<string>): Map<Step, unknown> {
  const steps = batch.map(({ step }) => step);
  const errors = new Map<Step, unknown>();
  for (const step of steps) for (const item of pathsToTakeBack(step)) drives.use(path.dirname(item));
  requireDrives(drives);
  writeAhead(journal, steps);
  try {
    prepareAll(steps, errors, drives);
    for (const { step, action } of batch) {
      if (drives.haveMountsChanged) requireDrives(drives);
      for (const target of touchedBy(step)) touched.add(target);
      try {
        if (!errors.has(step)) action(step);
      } catch (error) {
        errors.set(step, error);
      }
    }
    // On a drive that has gone, every step would look as if it had not happened.
    if (errors.size > 0) requireDrives(drives);
    for (const [step, error] of errors) if (hasHappenedDespite(error, step)) errors.delete(step);
    flushAndClear(touched);
    requireDrives(drives);
  } catch (error) {
    throw error instanceof Interrupted
      ? error
      : new Interrupted(toFailure(error, steps.slice(0, 1).flatMap(pathsOf).at(-1) ?? ""));
  }
  journal.report({ type: "outcome", failed: [...errors.keys()].map((step) => step.id) });
  return errors;
}

export function flushAndClear(touched: Set<string>): void {
  flushPaths(touched);
  touched.clear();
}

function requireDrives(drives: Drives): void {
  if (!drives.areInPlace()) throw new Interrupted();
}

function writeAhead(journal: Journal, steps: Step[]): void {
  try {
    journal.announce({ type: "intent", steps }, "flushed");
  } catch (error) {
    // Deleting must work on a full disk, and has nothing to undo.
    if (!steps.every((step) => step.kind === "discard" && !step.isHandedOver)) throw error;
    journal.note({ type: "intent", steps });
  }
}

/** The records of a trash reach the drive before their items do, or a power cut would leave items of unknown origin. */
function prepareAll(steps: Step[], errors: Map<Step, unknown>, drives: Drives): void {
  const written = new Set<string>();
  const prepared: Step[] = [];
  for (const step of steps) {
    if (drives.haveMountsChanged) requireDrives(drives);
    try {
      const file = prepareStep(step);
      if (file === undefined) continue;
      written.add(file).add(path.dirname(file));
      prepared.push(step);
    } catch (error) {
      errors.set(step, error);
    }
  }
  try {
    flushPaths(written);
  } catch (error) {
    for (const step of prepared) errors.set(step, error);
  }
}

function hasHappenedDespite(error: unknown, step: Step): boolean {
  // Someone else has made that folder.
  if (step.kind === "make-folder" && hasErrno(error, "EEXIST")) return false;
  try {
    return settleStep(step);
  } catch (second) {
    if (LEAVES_DOUBT.includes(toFailure(second, "").code)) throw second;
    return false;
  }
}
