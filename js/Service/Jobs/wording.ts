import type { Message, MessageKey } from "../../Data/dictionaries.ts";
import type { JobReport, JobRequest, OperationSummary } from "../../Engine/Jobs/protocol.ts";
import { nameOf } from "../../Model/Location.ts";
import { subjectOf } from "./JobService.ts";

/** "Copying 3 items to “Photos”". */
export function describeRequest(request: JobRequest): Message {
  const { count, first } = subjectOf(request);
  const destination = "destination" in request ? nameOf(request.destination) : "";
  return { key: `doing.${request.kind}`, values: { count, name: nameOf(first), destination } };
}

/** "Copied 3 items to “Photos”". What was not carried through is named by what it set out to do: "Copying 3 items…". */
export function describeOperation(operation: OperationSummary): Message {
  const { kind, count, first, destination = "" } = operation;
  const tense = operation.state === "interrupted" || operation.leftOut !== undefined ? "doing" : "done";
  return { key: `${tense}.${kind}`, values: { count, name: nameOf(first), destination: nameOf(destination) } };
}

/** The word for an operation that is anything but wholly done. */
export function standingOf({ state, leftOut, isPartlyUndone }: OperationSummary): MessageKey | undefined {
  if (state === "interrupted") return "history.interrupted";
  if (isPartlyUndone) return "toast.partlyUndone";
  if (state === "undone") return "toast.undone";
  return leftOut === undefined ? undefined : "toast.partly";
}

/** Says so where undoing an operation does not bring everything back. A deletion's own description says enough. */
export function lossOf({ kind, state, hasDestroyed }: OperationSummary): MessageKey | undefined {
  return hasDestroyed && kind !== "delete" && state !== "interrupted" ? "history.destroyed" : undefined;
}

/** The word for how a job has left its operation, unless that is simply done. */
export function verdictOf({ kind }: JobRequest, { operation, outcome, notDone }: JobReport): MessageKey | undefined {
  if (!operation) return undefined;
  const { state, isPartlyUndone } = operation;
  if (kind === "undo" && state === "done" && !isPartlyUndone) return "toast.notUndone";
  if (kind === "redo" && state === "undone" && !isPartlyUndone) return "toast.notRedone";
  const standing = standingOf(operation);
  if (standing === "toast.undone" && lossOf(operation)) return "toast.undoneExcept";
  const isRedone = kind === "redo" && outcome === "done" && notDone.length === 0;
  return standing ?? (isRedone ? "toast.redone" : lossOf(operation));
}
