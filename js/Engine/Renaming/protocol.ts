import * as v from "valibot";

export const RenameManySchema = v.object({ kind: v.literal("rename-many"), sources: v.array(v.string()) });
export type RenameManyRequest = v.InferOutput<typeof RenameManySchema>;
