import * as v from "valibot";

export const TrashDuplicatesSchema = v.object({ kind: v.literal("trash-duplicates"), sources: v.array(v.string()) });
export type TrashDuplicatesRequest = v.InferOutput<typeof TrashDuplicatesSchema>;
