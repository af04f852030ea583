import * as v from "valibot";

export const CompressSchema = v.object({
  kind: v.literal("compress"),
  sources: v.array(v.string()),
  destination: v.string(),
});
export type CompressRequest = v.InferOutput<typeof CompressSchema>;
