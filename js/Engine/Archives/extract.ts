import type { Job } from "../Jobs/Job.ts";
import type { ExtractRequest } from "./protocol.ts";

export function extract(job: Job, request: ExtractRequest): Promise<void> {
  return Promise.reject(new Error(String([job, request])));
}
