import { Buffer } from "node:buffer";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { FromClipboard, ToClipboard } from "../Engine/Clipboard/protocol.ts";
import { type Connect, SMALL_HEAP } from "./Background.ts";

export type ConnectClipboard = Connect<ToClipboard, FromClipboard>;

export interface SystemClipboard {
  readText(): string;
  writeText(text: string): void;
  /** Offers a PNG or JPEG beside the text, unless the clipboard has changed by the time it is decoded. */
  addImage(text: string, image: Uint8Array): Promise<void>;
  hasImage(): boolean;
  readPng(): Uint8Array;
  clear(): void;
  /** To the thread that exchanges files with other programs, which the runtime cannot. Only where there is X11. */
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
    connect: process.platform === "linux" && process.env.DISPLAY ? connectThread : undefined,
  };
}

const connectThread: ConnectClipboard = (onMessage, onStop) => {
  // The runtime makes the program's own folder the working directory.
  const worker = new Worker(join(process.cwd(), "dist", "clipboard.tasks.js"), SMALL_HEAP);
  let reason = "ended";
  worker.on("message", onMessage).on("error", (error) => (reason = String(error)));
  worker.on("exit", () => onStop(reason));
  return {
    send: (message) => worker.postMessage(message),
    close: () => void worker.removeAllListeners("exit").terminate(),
  };
};

export async function toPng(image: Uint8Array): Promise<Blob> {
  const bitmap = await createImageBitmap(new Blob([new Uint8Array(image)]));
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
  return canvas.convertToBlob({ type: "image/png" });
}
