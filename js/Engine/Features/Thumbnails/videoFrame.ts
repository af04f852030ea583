import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { errnoOf } from "../../../Model/Failure.ts";
import { MAX_PIXELS } from "../../../Model/Thumbnails/limits.ts";
import { readPngTexts } from "../../../Model/Thumbnails/pngText.ts";
import type { OpenFile } from "../../Locations/Local/OpenFile.ts";

const TIMEOUT_MS = 20_000;
/** A film often starts in black. */
const SECONDS_IN = 3;
/** Playlist formats are left out, because they would make ffmpeg read other files or addresses. */
const CONTAINERS = "mov,matroska,avi,flv,asf,mpeg,mpegts,mpegvideo,ogg,m4v,h264,hevc,rm,dv,mxf";

/** `png` is missing if the program made no image. The result is undefined if the program is not installed. */
type Outcome = { png?: Buffer } | undefined;

export async function videoFrame(file: OpenFile, side: number, signal: AbortSignal): Promise<Outcome> {
  // An argument cannot carry stray bytes, and the descriptor is known not to be a FIFO.
  const input = process.platform === "win32" ? file.path : "/dev/fd/3";
  const ffmpeg = (seconds: number): Promise<Outcome> => {
    const fit = `min(1,${side}/max(iw*sar,ih))`;
    const args = [
      ["-nostdin", "-v", "quiet", "-threads", "1", "-max_pixels", String(MAX_PIXELS.other)],
      ["-protocol_whitelist", "file", "-format_whitelist", CONTAINERS],
      seconds ? ["-noaccurate_seek", "-ss", String(seconds)] : [],
      ["-i", `file:${input}`, "-an", "-sn", "-frames:v", "1", "-pix_fmt", "rgba"],
      ["-vf", `scale='max(1,iw*sar*${fit})':'max(1,ih*${fit})',setsar=1`, "-c:v", "png", "-f", "image2pipe", "-"],
    ];
    return pngFrom("ffmpeg", args.flat(), file, signal);
  };
  const outcome = await ffmpeg(SECONDS_IN);
  if (outcome) return outcome.png ? outcome : ffmpeg(0);
  return pngFrom("ffmpegthumbnailer", ["-i", input, "-o", "-", "-c", "png", "-s", String(side)], file, signal);
}

function pngFrom(program: string, args: string[], file: OpenFile, signal: AbortSignal): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = [];
    const child = spawn(program, args, {
      stdio: ["ignore", "pipe", "ignore", file.descriptor],
      timeout: TIMEOUT_MS,
      killSignal: "SIGKILL",
      windowsHide: true,
      signal,
    });
    child.stdout?.on("data", (piece: Buffer) => pieces.push(piece));
    child.on("error", (error) => (errnoOf(error) === "ENOENT" ? resolve(undefined) : reject(error)));
    child.on("close", (_, killedBy) => {
      // A slow drive says nothing about the file, so this must not be noted as a failure.
      if (killedBy === "SIGKILL") return reject(new Error(`${program} was stopped`));
      const png = Buffer.concat(pieces);
      resolve({ png: readPngTexts(png) && png });
    });
  });
}
