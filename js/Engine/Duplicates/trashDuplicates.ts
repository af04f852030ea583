import type { Job } from "../Jobs/Job.ts";
import type { TrashDuplicatesRequest } from "./protocol.ts";

export function trashDuplicates(job: Job, request: TrashDuplicatesRequest): Promise<void> {
  return Promise.reject(new Error(String([job, request])));
}
