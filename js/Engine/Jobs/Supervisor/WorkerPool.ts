import { once } from "node:events";
import type { Fault } from "../../../Model/Failure.ts";
import { startThread, type Thread } from "../../Threads/threads.ts";
import type { FromWorker, ToWorker } from "../Job/threadMessages.ts";

export interface WorkerClient {
  onStart(send: (message: ToWorker) => void): void;
  onMessage(message: Exclude<FromWorker, { type: "ready" }>): void;
}

/** With a limit under 2 GB, V8 collects garbage when the heap has doubled. Otherwise it waits for four times the size. */
const HEAP = { maxOldGenerationSizeMb: 2000 };
const MAX_IDLE = 2;
/** A job that is over by then hands its thread on, and no spare is needed. */
const SPARE_AFTER_MS = 30;

/**
 * Gives each job a thread of its own, and keeps one ready, so that a quick job never waits for a long one.
 * A thread that dies takes the process with it, and its job is recovered like any other after a crash.
 */
export class WorkerPool {
  private readonly clients = new Map<Thread, WorkerClient>();
  private readonly waiting: WorkerClient[] = [];
  private readonly idle = new Set<Thread>();
  private readonly threads = new Set<Thread>();
  private starting?: Thread;
  private spareTimer?: NodeJS.Timeout;
  private onAllIdle?: () => void;

  constructor(private readonly script: string) {
    this.spawn();
  }

  request(client: WorkerClient): void {
    this.waiting.push(client);
    this.dispatch();
  }

  /** Waits for the jobs, and then ends the threads, which the end of the process would terminate wherever they are. */
  async close(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.onAllIdle = resolve;
      this.dispatch();
    });
    clearTimeout(this.spareTimer);
    const exits = [...this.threads].map((thread) => once(thread, "exit"));
    for (const thread of this.threads) thread.end();
    await Promise.all(exits);
  }

  private dispatch(): void {
    for (const worker of this.idle) {
      const client = this.waiting.shift();
      if (!client) break;
      this.idle.delete(worker);
      this.clients.set(worker, client);
      client.onStart((message) => worker.postMessage(message));
    }
    clearTimeout(this.spareTimer);
    if (this.waiting.length > 0) this.spawn();
    else if (this.idle.size === 0 && !this.onAllIdle) this.spareTimer = setTimeout(() => this.spawn(), SPARE_AFTER_MS);
    if (this.clients.size === 0 && this.waiting.length === 0 && !this.starting) this.onAllIdle?.();
  }

  private spawn(): void {
    if (this.starting) return;
    const worker = (this.starting = startThread(this.script, { resourceLimits: HEAP }));
    this.threads.add(worker);
    worker.on("exit", () => this.threads.delete(worker));
    worker.on("message", (message: FromWorker | Fault) => {
      if ("fault" in message) throw new Error(message.fault);
      if (message.type === "ready") this.onReady(worker);
      else this.clients.get(worker)?.onMessage(message);
    });
  }

  private onReady(worker: Thread): void {
    if (worker === this.starting) this.starting = undefined;
    this.clients.delete(worker);
    if (this.idle.size < MAX_IDLE) this.idle.add(worker);
    else worker.end();
    this.dispatch();
  }
}
