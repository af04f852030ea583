import * as v from "valibot";

export const CompressSchema = v.object({
  kind: v.literal("compress"),
  sources: v.array(v.string()),
  destination: v.string(),
  /** With its extension. If it is taken by the time the archive is whole, it is numbered. */
  name: v.string(),
  format: v.picklist(["zip", "tar.gz"]),
});
export type CompressRequest = v.InferOutput<typeof CompressSchema>;
export type ArchiveFormat = CompressRequest["format"];
