import { createHash } from "node:crypto";
import fs from "node:fs";
import type { IncomingMessage } from "node:http";
import { dirname } from "node:path";
import { FailureError } from "../../../Model/Failure.ts";
import { lookUp, writeAll } from "../../Fs/files.ts";
import { volumeOf } from "../../Fs/volume.ts";
import type { ReleasePackage, UpdateProgress } from "./protocol.ts";
import { Refused } from "./Refused.ts";
import { bodyOf, get, type Transport } from "./request.ts";

export type Report = (progress: UpdateProgress) => void;

const PARTIAL = 206;
const BEYOND_THE_END = 416;

/** Completes `file` and verifies it. A partial download stays for the next attempt, and a corrupt one is deleted. */
export async function download(
  transport: Transport,
  wanted: ReleasePackage,
  file: string,
  report: Report,
): Promise<void> {
  try {
    const held = Number(lookUp(file)?.size ?? 0);
    if (held < wanted.size) await receive(transport, wanted, file, held, report);
    if ((await sha256Of(file, wanted.size, report)) !== wanted.sha256) throw new Refused("checksum");
  } catch (error) {
    const isWrong = error instanceof Refused && ["checksum", "oversized"].includes(error.refusal.reason);
    if (isWrong) fs.rmSync(file, { force: true });
    throw error;
  }
}

async function receive(
  transport: Transport,
  wanted: ReleasePackage,
  file: string,
  held: number,
  report: Report,
): Promise<void> {
  if (volumeOf(dirname(file)).freeBytes < wanted.size - held) throw new FailureError("no-space", file);
  const response = await get(transport, wanted.url, held > 0 ? { range: `bytes=${held}-` } : {});
  const resumes = held > 0 && startOf(response) === held;
  if (held > 0 && !resumes && [PARTIAL, BEYOND_THE_END].includes(response.statusCode ?? 0)) {
    response.destroy();
    return receive(transport, wanted, file, 0, report);
  }
  // A server that ignores the range sends everything, which is written over what is there.
  let done = resumes ? held : 0;
  let descriptor: number | undefined;
  try {
    for await (const piece of bodyOf(response, resumes ? PARTIAL : 200)) {
      const announced = (resumes ? held : 0) + Number(response.headers["content-length"] ?? 0);
      if (Math.max(announced, done + piece.length) > wanted.size) throw new Refused("oversized");
      descriptor ??= fs.openSync(file, resumes ? "r+" : "w");
      writeAll(descriptor, piece, done);
      done += piece.length;
      report({ step: "downloading", done, total: wanted.size });
    }
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  if (done < wanted.size) throw new Refused("truncated");
}

function startOf({ statusCode, headers }: IncomingMessage): number | undefined {
  return statusCode === PARTIAL ? Number(/^bytes (\d+)-/.exec(headers["content-range"] ?? "")?.[1]) : undefined;
}

async function sha256Of(file: string, total: number, report: Report): Promise<string> {
  const hash = createHash("sha256");
  const stream = fs.createReadStream(file, { highWaterMark: 1 << 20 });
  for await (const piece of stream) {
    hash.update(piece as Uint8Array);
    report({ step: "verifying", done: stream.bytesRead, total });
  }
  return hash.digest("hex");
}
