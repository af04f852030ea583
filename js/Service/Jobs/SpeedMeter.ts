import type { JobProgress } from "../../Engine/Jobs/protocol.ts";

const WINDOW_MS = 5000;
const SHORTEST_MS = 400;
/** Making a file takes about as long as writing this many bytes. */
const BYTES_PER_FILE = 32_000;

/** A job's speed over its last few seconds of running, its progress and the time left. */
export class SpeedMeter {
  fraction?: number;
  bytesPerSecond?: number;
  secondsLeft?: number;
  private samples: { time: number; bytes: number; work: number }[] = [];

  record(progress: JobProgress, time: number): void {
    const work = progress.bytesDone + progress.filesDone * BYTES_PER_FILE;
    const total = progress.bytesTotal + progress.filesTotal * BYTES_PER_FILE;
    this.fraction = total && progress.state !== "planning" ? Math.min(1, work / total) : undefined;
    const recent = this.samples.filter((sample, i, all) => time - sample.time < WINDOW_MS || i === all.length - 1);
    const isMoving = progress.state === "running" || progress.state === "flushing";
    this.samples = isMoving ? [...recent, { time, bytes: progress.bytesDone, work }] : [];
    const [first] = this.samples;
    this.bytesPerSecond = this.secondsLeft = undefined;
    if (!first || time - first.time < SHORTEST_MS || work <= first.work) return;
    const seconds = (time - first.time) / 1000;
    this.bytesPerSecond = (progress.bytesDone - first.bytes) / seconds;
    this.secondsLeft = (Math.max(0, total - work) / (work - first.work)) * seconds;
  }
}
