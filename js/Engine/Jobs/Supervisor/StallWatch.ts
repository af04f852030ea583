/** Distinguishes a job that hangs on its drive from one that works without reporting, or waits for a long flush. */
import fs from "node:fs";
import { toFsPath } from "../../../Model/Bytes.ts";
import { bestEffort } from "../../../Model/Failure.ts";
import { mountOf, mountTable } from "../../Fs/mounts.ts";

const STALLED_AFTER_MS = 5000;
/** A server that is busy with a flush may be slow to answer. */
const PROBE_TIMEOUT_MS = 10_000;
/** A probe that hangs takes one of the four threads that all of Node's asynchronous file calls share. */
const MAX_PROBES = 2;
/** The numbers of close, fsync, fdatasync, sync_file_range and syncfs. */
const FLUSH_CALLS: Partial<Record<string, number[]>> = { x64: [3, 74, 75, 277, 306], arm64: [57, 82, 83, 84, 267] };

let probeCount = 0;

/** The calling thread's folder in /proc. Only Linux has one. */
export function procFolderOfThread(): string | undefined {
  return process.platform === "linux" ? bestEffort(() => `/proc/${fs.readlinkSync("/proc/thread-self")}`) : undefined;
}

export class StallWatch {
  procFolder?: string;
  private activeAt = performance.now();
  private switches?: string;
  private probeSentAt?: number;

  /** How long the job has neither reported nor, as far as can be seen, run at all. */
  get inactiveMs(): number {
    return performance.now() - this.activeAt;
  }

  noteActivity(): void {
    this.activeAt = performance.now();
  }

  /** Call now and then. `folders` are those that the job may be writing to. */
  poll(isFlushing: boolean, folders: string[]): "stalled" | "flushing" | undefined {
    if (this.hasThreadRun()) this.noteActivity();
    if (this.inactiveMs < STALLED_AFTER_MS) return undefined;
    const isInFlush = isFlushing || this.isInFlushCall();
    if (isInFlush === false) return "stalled";
    this.probe(folders);
    if (this.probeSentAt !== undefined && performance.now() - this.probeSentAt >= PROBE_TIMEOUT_MS) return "stalled";
    return isInFlush ? "flushing" : undefined;
  }

  /** A thread that hangs is asleep, and its count of context switches does not change. */
  private hasThreadRun(): boolean {
    const status = this.read("status");
    if (status === undefined) return false;
    const before = this.switches;
    this.switches = status.match(/ctxt_switches:.*/g)?.join();
    return /^State:\s*R/m.test(status) || (before !== undefined && before !== this.switches);
  }

  /** Undefined where the system does not say. */
  private isInFlushCall(): boolean | undefined {
    const call = this.read("syscall");
    return call === undefined ? undefined : FLUSH_CALLS[process.arch]?.includes(parseInt(call));
  }

  /** A live server answers statfs during a flush. Local drives are skipped: their driver may be single-threaded. */
  private probe(folders: string[]): void {
    if (this.probeSentAt !== undefined || probeCount >= MAX_PROBES) return;
    const mounts = bestEffort(mountTable) ?? [];
    const remote = folders.filter(
      (folder) => mounts.length === 0 || !mountOf(folder, mounts).device.startsWith("/dev/"),
    );
    const askEach = async (): Promise<void> => {
      // An error is an answer too, and the job will meet it itself.
      for (const folder of remote) await fs.promises.statfs(toFsPath(folder)).catch(() => undefined);
      probeCount--;
      this.probeSentAt = undefined;
    };
    probeCount++;
    this.probeSentAt = performance.now();
    void askEach();
  }

  private read(file: string): string | undefined {
    const { procFolder } = this;
    return procFolder === undefined ? undefined : bestEffort(() => fs.readFileSync(`${procFolder}/${file}`, "latin1"));
  }
}
