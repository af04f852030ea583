import * as v from "valibot";

export const CompressSchema = v.object({
  kind: v.literal("compress"),
  sources: v.array(v.string()),
  destination: v.string(),
  /** Includes the extension. If the name is taken when the archive is finished, a number is added. */
  name: v.string(),
  format: v.picklist(["zip", "tar.gz"]),
});
export type CompressRequest = v.InferOutput<typeof CompressSchema>;
export type ArchiveFormat = CompressRequest["format"];
