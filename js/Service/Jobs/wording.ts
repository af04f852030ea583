import type { Message } from "../../Data/dictionaries.ts";
import type { JobRequest, OperationSummary } from "../../Engine/Jobs/protocol.ts";
import { nameOf } from "../../Model/Location.ts";
import { subjectOf } from "./JobService.ts";

/** "Copying 3 items to “Photos”". */
export function describeRequest(request: JobRequest): Message {
  const { count, first } = subjectOf(request);
  const destination = "destination" in request ? nameOf(request.destination) : "";
  return { key: `doing.${request.kind}`, values: { count, name: nameOf(first), destination } };
}

/** "Copied 3 items to “Photos”", or with "doing" as it would have been said at the time. */
export function describeOperation(operation: OperationSummary, tense: "done" | "doing" = "done"): Message {
  const { kind, count, first, destination = "" } = operation;
  return { key: `${tense}.${kind}`, values: { count, name: nameOf(first), destination: nameOf(destination) } };
}
