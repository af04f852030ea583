import * as v from "valibot";

export const ExtractSchema = v.object({
  kind: v.literal("extract"),
  sources: v.array(v.string()),
  destination: v.string(),
});
export type ExtractRequest = v.InferOutput<typeof ExtractSchema>;
