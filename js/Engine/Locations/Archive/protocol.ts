import * as v from "valibot";

/** By an archive's path, the encoding of its names, where the user has overruled the detected one. */
export const EncodingsSchema = v.optional(v.record(v.string(), v.string()));
export type Encodings = v.InferOutput<typeof EncodingsSchema>;

/** Extract Here. A request never holds a password, since the journal keeps it: the job asks for one. */
export const ExtractSchema = v.object({
  kind: v.literal("extract"),
  sources: v.array(v.string()),
  destination: v.string(),
  encodings: EncodingsSchema,
});
export type ExtractRequest = v.InferOutput<typeof ExtractSchema>;
