import { pathToFileURL } from "node:url";
import { fileUri } from "../../Model/FileUri.ts";

const TIMEOUT_MS = 10_000;
/** A film often starts in black. */
const SECONDS_IN = 3;
const RETRY_MS = 20;

/** The player may fire "seeked" before its decoding thread has the frame, so this retries. */
async function currentFrame(video: HTMLVideoElement, deadline: AbortSignal): Promise<VideoFrame | undefined> {
  while (!deadline.aborted && !video.error) {
    try {
      return new VideoFrame(video);
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
  return undefined;
}

/** A frame of a video, if the runtime has the codec. Its player reads and decodes on threads of its own. */
export async function playedFrame(path: string, signal: AbortSignal): Promise<VideoFrame | undefined> {
  const video = document.createElement("video");
  const deadline = AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]);
  const reaches = (event: string): Promise<boolean> =>
    new Promise((resolve) => {
      video.addEventListener(event, () => resolve(true));
      video.addEventListener("error", () => resolve(false));
      deadline.addEventListener("abort", () => resolve(false));
    });
  try {
    video.muted = true;
    video.preload = "auto";
    video.src = process.platform === "win32" ? pathToFileURL(path).href : fileUri(path);
    if (!(await reaches("loadeddata")) || video.videoWidth === 0) return undefined;
    // A recording that was never finished has no duration.
    video.currentTime = Number.isFinite(video.duration) ? Math.min(SECONDS_IN, video.duration / 2) : 0;
    return (await reaches("seeked")) ? await currentFrame(video, deadline) : undefined;
  } finally {
    video.removeAttribute("src");
    video.load();
  }
}
