import * as v from "valibot";

export const MirrorSchema = v.object({ kind: v.literal("mirror"), sources: v.array(v.string()) });
export type MirrorRequest = v.InferOutput<typeof MirrorSchema>;
