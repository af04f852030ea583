import { renameMany } from "../../Features/Renaming/renameMany.ts";
import { mirror } from "../../Features/Compare/mirror.ts";
import { trashDuplicates } from "../../Features/Duplicates/trashDuplicates.ts";
import { copyFromAnywhere, extract } from "../../Locations/Archive/extract.ts";
import { compress } from "../../Features/Compress/compress.ts";
import type { Job } from "../Job/Job.ts";
import { duplicate } from "./copy.ts";
import { create, link } from "./create.ts";
import { withoutReplaced } from "./cutItems.ts";
import { deletePermanently } from "./delete.ts";
import { changeModes } from "./permissions.ts";
import { trash } from "./remove.ts";
import { rename } from "./rename.ts";
import { restore } from "./restore.ts";

/**
 * Runs the plan for the job's request. A new kind of operation is one more plan here; undo, redo and rollback follow
 * from the steps it performs. To finish an interrupted job its plan is run again, and skips what `Places.earlier` lists.
 */
export function runRequest(job: Job): Promise<void> {
  const { request } = job.journal.ledger.header;
  switch (request.kind) {
    case "copy":
      return copyFromAnywhere(job, request);
    case "move":
      return withoutReplaced(job, request).then((sources) => copyFromAnywhere(job, { ...request, sources }));
    case "duplicate":
      return duplicate(job, request.sources);
    case "link":
      return link(job, request.sources, request.destination);
    case "trash":
      return trash(job, request.sources);
    case "delete":
      return deletePermanently(job, request);
    case "restore":
      return restore(job, request.sources);
    case "set-mode":
      return changeModes(job, request.sources, request);
    case "rename":
      return rename(job, request.source, request.name);
    case "rename-many":
      return renameMany(job, request);
    case "mirror":
      return mirror(job, request);
    case "trash-duplicates":
      return trashDuplicates(job, request);
    case "extract":
      return extract(job, request);
    case "compress":
      return compress(job, request);
    case "create":
      return create(job, request);
  }
}
