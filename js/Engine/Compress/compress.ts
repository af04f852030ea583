import type { Job } from "../Jobs/Job.ts";
import type { CompressRequest } from "./protocol.ts";

export function compress(job: Job, request: CompressRequest): Promise<void> {
  return Promise.reject(new Error(String([job, request])));
}
