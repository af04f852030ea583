import type { Message, MessageKey } from "../../Data/dictionaries.ts";
import type { JobRequest, OperationSummary } from "../../Engine/Jobs/protocol.ts";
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
