import { Buffer } from "node:buffer";
import type { Sighting } from "../Disk.ts";
import { SharedWork } from "./SharedWork.ts";

const BATCH = { withDetails: 32, namesOnly: 96 };

interface Manner {
  /** Whether the scout also looks at each file. */
  withDetails?: boolean;
  nearestFirst?: boolean;
}

/** The folders that a walk has yet to read. Given a `root`, the scout keeps to its drive. */
export class FolderQueue<Item extends { path: string }> extends SharedWork<"folders", Item, Sighting> {
  constructor(
    root: string | undefined,
    mayScout: boolean,
    script?: string,
    { withDetails = true, nearestFirst }: Manner = {},
  ) {
    super({
      kind: "folders",
      batch: mayScout ? BATCH[withDetails ? "withDetails" : "namesOnly"] : 0,
      oldestFirst: nearestFirst,
      script,
      errandFor: (items) => ({ root, paths: items.map(({ path }) => path), withDetails }),
      sightingsIn: ({ records, details, spans }) =>
        spans.map(
          (span) =>
            span && {
              records: Buffer.from(records.buffer, span.from, span.to - span.from),
              details: withDetails ? details.subarray(span.detailsFrom) : details,
            },
        ),
    });
  }
}
