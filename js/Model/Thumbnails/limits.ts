import type { ImageHeader } from "../Images/imageHeader.ts";

/** The folders of the shared cache, by the longest side of the thumbnails in them. */
export const SIZE_FOLDERS = { 128: "normal", 256: "large", 512: "x-large", 1024: "xx-large" } as const;
export type ThumbnailSize = keyof typeof SIZE_FOLDERS;
export const THUMBNAIL_SIZES: readonly ThumbnailSize[] = [128, 256, 512, 1024];

export const MAX_IMAGE_BYTES = 100_000_000;
/** A JPEG is shrunk as it is decoded; anything else takes four bytes of memory for each pixel. */
export const MAX_PIXELS = { jpeg: 128_000_000, other: 50_000_000 };

export function sideFor(pixels: number): ThumbnailSize {
  return THUMBNAIL_SIZES.find((side) => side >= pixels) ?? 1024;
}

export function hasTooManyPixels({ type, width, height }: ImageHeader): boolean {
  return width * height > (type === "image/jpeg" ? MAX_PIXELS.jpeg : MAX_PIXELS.other);
}
