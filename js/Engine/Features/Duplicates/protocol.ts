import * as v from "valibot";

export const TrashDuplicatesSchema = v.object({
  kind: v.literal("trash-duplicates"),
  sources: v.array(v.string()),
  /** A source is removed only if, at that moment, it equals one of the copies that stay in its group. */
  groups: v.array(v.object({ going: v.array(v.string()), staying: v.array(v.string()) })),
  /** Deletes instead. It is confirmed as a "delete" request is, with or without `askedAt`. */
  isPermanent: v.boolean(),
  askedAt: v.optional(v.number()),
});
export type TrashDuplicatesRequest = v.InferOutput<typeof TrashDuplicatesSchema>;

/** How far the finder has got. A row's `tag` names its group. */
export interface DuplicatesDetail {
  stage: "listing" | "comparing";
  files: number;
  /** These count only files that share their size with another: the bytes finished, and the bytes in all. */
  bytesDone: number;
  bytesTotal: number;
  groups: number;
  wastedBytes: number;
}
