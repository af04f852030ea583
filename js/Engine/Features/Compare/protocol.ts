import * as v from "valibot";
import type { Group } from "../../../Model/Comparison.ts";
import type { Failure } from "../../../Model/Failure.ts";

/** Copies each of `sources`, which lie below the folder `source`, to the same place below `destination`. */
export const MirrorSchema = v.object({
  kind: v.literal("mirror"),
  source: v.string(),
  sources: v.array(v.string()),
  destination: v.string(),
  /** The replacements that the preview showed: a source and its target's version. The job asks about any other. */
  replaces: v.array(v.tuple([v.string(), v.string()])),
  verify: v.optional(v.boolean()),
});
export type MirrorRequest = v.InferOutput<typeof MirrorSchema>;

/** The `detail` of a comparison's report. */
export interface DifferenceCount {
  counts: Record<Group, number>;
  /** Pairs that were found to be the same, not counting folders. */
  same: number;
  bytesRead: number;
}

/** What copying one difference would do. "merge" means that both sides are folders, which the job asks about. */
export const EFFECTS = ["replace-newer", "replace-folder", "impossible", "merge", "replace", "add"] as const;
export type Effect = (typeof EFFECTS)[number];

export interface PlannedCopy {
  relative: string;
  effect: Effect;
  isFolder: boolean;
  bytes: number;
  /** The version of the item that would be replaced. */
  version?: string;
  /** Why it is impossible. */
  failure?: Failure;
}
