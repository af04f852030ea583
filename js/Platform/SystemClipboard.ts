import { Buffer } from "node:buffer";
import { join } from "node:path";
import { imageHeader } from "../Model/Images/imageHeader.ts";
import { clipboardThread, type ConnectClipboard } from "./Background.ts";

/** Converting a picture takes four bytes for each pixel, twice over, and so does pasting it elsewhere. */
const MAX_PIXELS = 50_000_000;

export interface SystemClipboard {
  readText(): string;
  writeText(text: string): void;
  /** Offers a PNG or JPEG beside the text, unless the clipboard has changed by the time it is decoded. */
  addImage(text: string, image: Uint8Array): Promise<void>;
  hasImage(): boolean;
  readPng(): Uint8Array;
  clear(): void;
  /** Starts the thread that exchanges files with other programs, which the runtime cannot do. Only on X11. */
  connect?: ConnectClipboard;
}

export function nwClipboard(): SystemClipboard {
  const clipboard = (): NWJS_Helpers.clip => nw.Clipboard.get();
  const readText = (): string => clipboard().get("text");
  return {
    readText,
    writeText: (text) => clipboard().set(text, "text"),
    // nw.Clipboard would decode the picture while the window waits; the web's clipboard does not.
    async addImage(text, image) {
      const png = await toPng(image);
      if (readText() !== text) return;
      const item = new ClipboardItem({ "text/plain": new Blob([text], { type: "text/plain" }), "image/png": png });
      await navigator.clipboard.write([item]);
    },
    hasImage: () =>
      clipboard()
        .readAvailableTypes()
        .some((type) => type === "png" || type === "jpeg"),
    readPng: () => Buffer.from(clipboard().get("png", true), "base64"),
    clear: () => clipboard().clear(),
    connect:
      process.platform === "linux" && process.env.DISPLAY ? clipboardThread(join(process.cwd(), "dist")) : undefined,
  };
}

/** Rejects, without decoding, if the data is not a picture or is too large. */
export async function toPng(image: Uint8Array): Promise<Blob> {
  const bytes = Buffer.from(image.buffer, image.byteOffset, image.length);
  const header = imageHeader((at, length) => bytes.subarray(at, at + length));
  if (!header) throw new Error("This is not a picture.");
  if (header.width * header.height > MAX_PIXELS) throw new Error("The picture has too many pixels.");
  const bitmap = await createImageBitmap(new Blob([new Uint8Array(image)]));
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
  return canvas.convertToBlob({ type: "image/png" });
}
