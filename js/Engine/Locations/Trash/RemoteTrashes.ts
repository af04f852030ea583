import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Failure } from "../../../Model/Failure.ts";
import { startThread, type Thread } from "../../Threads/threads.ts";
import type { FromRemoteTrash, RemoteTrashOptions, RemoteTrashReport, ToRemoteTrash } from "./messages.ts";

/** The first listing waits this long, so that volumes that answer are usually in it. */
const WAIT_MS = 300;
/** A volume that has said nothing for this long is named to the user. */
const SILENT_MS = 3000;
/** Polling may keep a volume busy for one part in this many. */
const POLL_SHARE = 50;

interface Volume {
  thread: Thread;
  report?: RemoteTrashReport;
  /** Set while a reading is under way. */
  askedAt?: number;
  /** Whether another reading is wanted after that one. */
  isStale?: boolean;
  nextPoll: number;
  silence?: NodeJS.Timeout;
  isEnding?: boolean;
}

export interface RemoteTrashListener {
  changed(): void;
  problem(failure: Failure): void;
}

/** The trashes of the volumes that can hang. Each is read by a thread of its own, and its last report is kept. */
export class RemoteTrashes {
  private readonly volumes = new Map<string, Volume>();
  private tops: readonly string[] = [];
  private onReport?: () => void;

  constructor(private readonly listener: RemoteTrashListener) {}

  get reports(): RemoteTrashReport[] {
    return [...this.volumes.values()].flatMap(({ report }) => report ?? []);
  }

  /** Keeps a thread for each of these mounts and for each share in them, and ends the others. */
  follow(tops: readonly string[]): void {
    this.tops = tops;
    const wanted = new Set(tops.flatMap((top) => [top, ...(this.volumes.get(top)?.report?.shares ?? [])]));
    for (const [top, volume] of this.volumes) if (!wanted.has(top)) this.end(volume);
    for (const top of wanted) if (!this.volumes.has(top)) this.start(top);
  }

  async waitBriefly(): Promise<void> {
    await new Promise<void>((resolve) => {
      setTimeout(resolve, WAIT_MS);
      this.onReport = () => void ([...this.volumes.values()].every(({ report }) => report) && resolve());
      this.onReport();
    });
  }

  /** These volumes send no notice of what another machine does. */
  poll(): void {
    for (const volume of this.volumes.values())
      if (volume.askedAt === undefined && Date.now() > volume.nextPoll) this.read(volume);
  }

  readAll(): void {
    for (const volume of this.volumes.values()) this.read(volume);
  }

  private start(top: string): void {
    const workerData: RemoteTrashOptions = { top };
    const thread = startThread(join(__dirname, "remote-trash.js"), { workerData });
    const volume: Volume = { thread, nextPoll: 0 };
    this.volumes.set(top, volume);
    const nameAsSilent = (): void => this.listener.problem({ code: "unreachable", path: top });
    thread.on("message", (message: FromRemoteTrash) => {
      if (volume.isEnding) return;
      // On a busy machine a thread can take seconds to start, which is no fault of the volume.
      if (message === "started") volume.silence = setTimeout(nameAsSilent, SILENT_MS);
      else this.receive(volume, message);
    });
    thread.on("error", (error) => this.listener.problem({ code: "unknown", path: top, detail: String(error) }));
    // A thread that hangs keeps its place until then, so that opening the Trash again does not cost another.
    thread.on("exit", () => {
      if (!volume.isEnding) return;
      this.volumes.delete(top);
      this.follow(this.tops);
    });
    this.read(volume);
  }

  private read(volume: Volume): void {
    volume.isStale = volume.askedAt !== undefined;
    if (volume.isStale) return;
    volume.askedAt = Date.now();
    volume.thread.postMessage("read" satisfies ToRemoteTrash);
  }

  private receive(volume: Volume, report: RemoteTrashReport): void {
    const { askedAt = Date.now(), report: before } = volume;
    clearTimeout(volume.silence);
    Object.assign(volume, { report, askedAt: undefined, nextPoll: askedAt + (Date.now() - askedAt) * POLL_SHARE });
    if (volume.isStale) this.read(volume);
    if (isDeepStrictEqual(report, before)) return;
    this.follow(this.tops);
    this.onReport?.();
    this.listener.changed();
  }

  private end(volume: Volume): void {
    clearTimeout(volume.silence);
    Object.assign(volume, { isEnding: true, report: undefined });
    volume.thread.end();
  }
}
