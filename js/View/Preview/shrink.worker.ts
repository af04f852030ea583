import type { Dimensions } from "../../Model/Images/imageHeader.ts";

/** The dimensions are those of the upright original. Undefined if it cannot be decoded. */
export type Shrunk = ({ bitmap: ImageBitmap } & Dimensions) | undefined;

const LONGEST_SIDE = 1600;

async function shrink(blob: Blob): Promise<Shrunk> {
  const original = await createImageBitmap(blob);
  const { width, height } = original;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const [resizeWidth, resizeHeight] = [Math.ceil(width * scale), Math.ceil(height * scale)];
  const bitmap = await createImageBitmap(original, { resizeWidth, resizeHeight, resizeQuality: "medium" });
  original.close();
  return { bitmap, width, height };
}

self.onmessage = async ({ data }: MessageEvent<Blob>) => {
  const shrunk = await shrink(data).catch(() => undefined);
  self.postMessage(shrunk, { transfer: shrunk ? [shrunk.bitmap] : [] });
};
