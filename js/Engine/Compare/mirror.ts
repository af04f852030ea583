import type { Job } from "../Jobs/Job.ts";
import type { MirrorRequest } from "./protocol.ts";

export function mirror(job: Job, request: MirrorRequest): Promise<void> {
  return Promise.reject(new Error(String([job, request])));
}
