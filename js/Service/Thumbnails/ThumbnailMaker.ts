import type { Stamp } from "../../Engine/Features/Thumbnails/protocol.ts";
import { TaskRunner } from "../../Engine/Threads/TaskRunner.ts";
import { toFailure } from "../../Model/Failure.ts";
import type { ThumbnailSize } from "../../Model/Thumbnails/limits.ts";
import { playedFrame } from "../../Platform/Thumbnails/playedFrame.ts";
import { Shrinker } from "../../Platform/Thumbnails/Shrinker.ts";
import type { Services } from "../Services.ts";

export interface Made {
  stamp: Stamp;
  /** Missing where the file is damaged. */
  png?: Uint8Array;
}

/** Finds, makes and stores single thumbnails, away from the window's thread. */
export class ThumbnailMaker {
  readonly tasks: TaskRunner<"thumbnails">;
  private readonly shrinker = new Shrinker();
  private hasReported = false;

  constructor(private readonly services: Services) {
    this.tasks = services.platform.tasks("thumbnails");
  }

  async fromImage(path: string, side: ThumbnailSize, signal: AbortSignal): Promise<Made> {
    const pieces: Uint8Array[] = [];
    const { stamp, header } = await this.tasks.run(
      "read",
      { path, encodings: this.services.listings.nameEncodings },
      { signal, onProgress: (piece) => pieces.push(piece) },
    );
    return { stamp, png: header && (await this.shrinker.shrink({ source: { pieces, header }, side })) };
  }

  /** Undefined if no available decoder can play it, which installing a program may change. */
  async fromVideo(path: string, side: ThumbnailSize, signal: AbortSignal): Promise<Made | undefined> {
    const { stamp, png, hasProgram } = await this.tasks.run("frame", { path, side }, { signal });
    if (png) return { stamp, png };
    const source = await playedFrame(path, signal);
    if (source) return { stamp, png: await this.shrinker.shrink({ source, side }) };
    signal.throwIfAborted();
    return hasProgram ? { stamp } : undefined;
  }

  /** Thumbnails are shown even if they cannot be saved, so that error is reported only once. */
  async store(made: Made, side: ThumbnailSize): Promise<void> {
    try {
      await this.tasks.run("store", { ...made, side });
    } catch (error) {
      if (!this.hasReported) this.services.notices.error("error.saveThumbnails", toFailure(error, made.stamp.path));
      this.hasReported = true;
    }
  }
}
