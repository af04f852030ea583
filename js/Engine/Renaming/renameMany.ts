import type { Job } from "../Jobs/Job.ts";
import type { RenameManyRequest } from "./protocol.ts";

export function renameMany(job: Job, request: RenameManyRequest): Promise<void> {
  return Promise.reject(new Error(String([job, request])));
}
