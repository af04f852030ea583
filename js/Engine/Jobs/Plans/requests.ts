/** Checking a request, and putting it into the form that the journal keeps. */
import { Buffer } from "node:buffer";
import path from "node:path";
import { FailureError } from "../../../Model/Failure.ts";
import { checkName } from "../../../Model/FileName.ts";
import { ALL_BITS } from "../../../Model/Permissions.ts";
import type { JobRequest, OperationSummary } from "../protocol.ts";
import type { StoredRequest } from "../Journal/records.ts";
import { childOf } from "../../Fs/files.ts";

export function toStored(request: Extract<JobRequest, { kind: OperationSummary["kind"] }>): StoredRequest {
  if (request.kind === "rename") return { ...request, source: checkedItem(request.source) };
  if (request.kind === "create") {
    const content = request.content === "folder" ? undefined : Buffer.from(request.content).toString("base64");
    return { ...request, destination: checkedPath(request.destination), content };
  }
  if (request.kind === "set-mode") {
    if ([request.mode, request.mask].some((bits) => (bits & ALL_BITS) !== bits))
      throw new FailureError("unsupported", request.sources[0] ?? "");
    return { ...request, sources: [...new Set(request.sources.map(checkedPath))] };
  }
  const sources = [...new Set(request.sources.map(checkedItem))];
  return "destination" in request
    ? { ...request, sources, destination: checkedPath(request.destination) }
    : { ...request, sources };
}

export function describe(request: StoredRequest): Pick<OperationSummary, "kind" | "count" | "first" | "destination"> {
  const { kind } = request;
  if (kind === "rename")
    return { kind, count: 1, first: request.source, destination: childOf(path.dirname(request.source), request.name) };
  if (kind === "create")
    return { kind, count: 1, first: childOf(request.destination, request.name), destination: request.destination };
  const { sources } = request;
  return {
    kind,
    count: sources.length,
    first: sources[0] ?? "",
    ...("destination" in request && { destination: request.destination }),
  };
}

/** Returns the path that the name makes in the folder. */
export function requireValidName(folder: string, name: string): string {
  const problem = checkName(name, process.platform);
  if (problem) throw new FailureError(problem === "too-long" ? "name-too-long" : "invalid-name", childOf(folder, name));
  return childOf(folder, name);
}

/** A final slash would make the system follow a link, and ".." after a link leads elsewhere than it reads. */
function checkedPath(target: string): string {
  const isPlain = path.isAbsolute(target) && !target.includes("\0") && !target.split(path.sep).includes("..");
  if (!isPlain) throw new FailureError("invalid-name", target);
  return path.resolve(target);
}

function checkedItem(item: string): string {
  const checked = checkedPath(item);
  if (path.dirname(checked) === checked) throw new FailureError("mount-point", item);
  return checked;
}
