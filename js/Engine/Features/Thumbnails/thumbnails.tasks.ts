import { homedir } from "node:os";
import { FailureError } from "../../../Model/Failure.ts";
import { extensionOf, kindOfExtension } from "../../../Model/FileKind.ts";
import { imageHeader } from "../../../Model/Images/imageHeader.ts";
import { nameOf } from "../../../Model/Location.ts";
import { embeddedPreview } from "../../../Model/Thumbnails/embeddedPreview.ts";
import { hasTooManyPixels, MOST_IMAGE_BYTES, type Side, SIDES } from "../../../Model/Thumbnails/limits.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { cacheRoot } from "./cacheRoot.ts";
import { OpenFile, withFile } from "./OpenFile.ts";
import type { Finding, ThumbnailTasks } from "./protocol.ts";
import { SharedCache } from "./SharedCache.ts";
import { videoFrame } from "./videoFrame.ts";

/** The window takes in a piece of this size within a frame. */
const PIECE_BYTES = 8_000_000;

const cache = new SharedCache(cacheRoot(process.platform, process.env, homedir()));

function firstInCache({ stamp }: OpenFile, sides: Side[]): Uint8Array | undefined {
  for (const side of sides) {
    const png = cache.find(stamp, side);
    if (png) return png;
  }
  return undefined;
}

function find(file: OpenFile, side: Side): Omit<Finding, "path"> {
  const sharp = firstInCache(file, SIDES.slice(SIDES.indexOf(side)));
  if (sharp) return { picture: sharp, isFinal: true };
  const coarse = firstInCache(file, SIDES.slice(0, SIDES.indexOf(side)).reverse());
  const kind = kindOfExtension(extensionOf(nameOf(file.stamp.path)));
  if ((kind !== "image" && kind !== "video") || cache.hasFailed(file.stamp)) return { picture: coarse, isFinal: true };
  return { picture: coarse ?? (kind === "image" ? previewOf(file) : undefined), isFinal: false };
}

function previewOf({ read }: OpenFile): Uint8Array | undefined {
  return imageHeader(read)?.type === "image/jpeg" ? embeddedPreview(read) : undefined;
}

serveTasks<ThumbnailTasks>({
  find({ paths, side }, task) {
    for (const path of paths) {
      try {
        // Opening comes first, because whoever may not read a file may not see its thumbnail.
        task.report({ path, ...withFile(path, (file) => find(file, side)) });
      } catch {
        // It keeps its icon, and opening it will say what is wrong.
        task.report({ path, isFinal: true });
      }
    }
  },

  read: (path, task) =>
    withFile(path, ({ read, stamp }) => {
      const header = imageHeader(read);
      if (!header) return { stamp };
      if (stamp.size > MOST_IMAGE_BYTES || hasTooManyPixels(header)) throw new FailureError("too-large", path);
      for (let at = 0; at < stamp.size; at += PIECE_BYTES) task.report(read(at, PIECE_BYTES));
      return { stamp, header };
    }),

  async frame({ path, side }, { signal }) {
    const file = new OpenFile(path);
    try {
      const outcome = await videoFrame(file, side, signal);
      return { stamp: file.stamp, png: outcome?.png, hasProgram: outcome !== undefined };
    } finally {
      file.close();
    }
  },

  store: ({ stamp, side, png }) => cache.store(stamp, side, png),
});
