import type { ImageHeader } from "../../Model/Images/imageHeader.ts";
import { startWebWorker } from "../webWorker.ts";

const KEEP_IDLE_MS = 10_000;

export interface ShrinkRequest {
  /** Handed over, and of no use afterwards. */
  source: { pieces: Uint8Array[]; header: ImageHeader } | VideoFrame;
  side: number;
}

/** Makes small PNGs with the runtime's decoders, each in a worker to itself. */
export class Shrinker {
  private readonly idle = new Map<Worker, ReturnType<typeof setTimeout>>();

  /** Resolves to undefined if the picture is damaged. */
  shrink(request: ShrinkRequest): Promise<Uint8Array | undefined> {
    const [rested] = this.idle.keys();
    const worker = rested ? this.wake(rested) : startWebWorker("thumbnail");
    const { source } = request;
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Uint8Array | null>) => {
        const retire = (): void => this.wake(worker).terminate();
        this.idle.set(worker, setTimeout(retire, KEEP_IDLE_MS));
        resolve(data ?? undefined);
      };
      worker.onerror = ({ message }) => {
        this.wake(worker).terminate();
        reject(new Error(message));
      };
      worker.postMessage(request, "pieces" in source ? source.pieces.map(({ buffer }) => buffer) : [source]);
    });
  }

  private wake(worker: Worker): Worker {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
    return worker;
  }
}
