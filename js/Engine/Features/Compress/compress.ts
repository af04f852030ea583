import type { Job } from "../../Jobs/Job/Job.ts";
import { requireFolder } from "../../Jobs/Plans/copy.ts";
import { publishNew } from "../../Jobs/Plans/create.ts";
import { jobKind } from "../../Jobs/Plans/jobKinds.ts";
import { ClaimedNames } from "../../Jobs/Plans/ClaimedNames.ts";
import { requireValidName } from "../../Jobs/Plans/requests.ts";
import { type CompressRequest, CompressSchema } from "./protocol.ts";

export const compressJob = jobKind({ schema: CompressSchema, plan: compress });

async function compress(job: Job, request: CompressRequest): Promise<void> {
  const target = requireValidName(request.destination, request.name);
  requireFolder(request.destination);
  const earlier = job.part(ClaimedNames).earlier.get(target);
  if (earlier) return void job.results.push(earlier);
  const { surveyArchive } = await import("./surveyArchive.ts");
  const { writeArchive } = await import("./writeArchive.ts");
  await surveyArchive(job, request, target);
  await job.turn();
  let isEmpty = false as boolean;
  const make = async (temporary: string): Promise<void> => {
    isEmpty = (await writeArchive(job, request, temporary)) === 0;
    if (isEmpty) throw new RangeError("An archive without entries");
    job.control.checkpoint();
  };
  try {
    job.results.push(await publishNew(job, { source: target, target, isFolder: false, numberIfTaken: true, make }));
  } catch (error) {
    // Every item was left out, and each has been reported.
    if (!isEmpty) throw error;
  }
}
