import { once } from "node:events";
import { type Channel, connectTo } from "../../Threads/channel.ts";
import { Pool } from "../../Threads/Pool.ts";
import { startThread, type Thread } from "../../Threads/threads.ts";
import type { FromWorker, ToWorker } from "../Job/threadMessages.ts";

export interface WorkerClient {
  onStart(send: (message: ToWorker) => void): void;
  onMessage(message: Exclude<FromWorker, { type: "ready" }>): void;
}

/** With a limit under 2 GB, V8 collects garbage when the heap has doubled. Otherwise it waits for four times the size. */
const HEAP = { maxOldGenerationSizeMb: 2000 };
/** A job that ends within this time passes its thread on, so that no new one has to be started. */
const QUICK_JOB_MS = 30;

interface JobThread {
  channel: Channel<ToWorker>;
  client?: WorkerClient;
}

/**
 * Gives each job a thread of its own, and keeps one ready, so that a quick job never waits for a long one.
 * A thread that dies takes the process with it, and its job is recovered like any other after a crash.
 */
export class JobThreads {
  private readonly living = new Set<Thread>();
  private readonly pool = new Pool<JobThread>({
    start: () => this.start(),
    end: ({ channel }) => channel.close(),
    mostIdle: 2,
    patienceMs: QUICK_JOB_MS,
  });

  constructor(private readonly script: string) {
    this.pool.warmUp();
  }

  request(client: WorkerClient): void {
    void this.pool.borrow().then((thread) => {
      thread.client = client;
      client.onStart(thread.channel.send);
      setTimeout(() => this.pool.warmUp(), QUICK_JOB_MS);
    });
  }

  /** Waits for the jobs, and for their threads to end. The end of the process would terminate them wherever they are. */
  async close(): Promise<void> {
    this.pool.dispose();
    for (const thread of this.living) await once(thread, "exit");
  }

  private start(): JobThread {
    const worker = startThread(this.script, { resourceLimits: HEAP });
    this.living.add(worker.on("exit", () => this.living.delete(worker)));
    const crash = (reason: unknown): never => {
      throw new Error(String(reason));
    };
    const onMessage = (message: FromWorker): void =>
      message.type === "ready" ? this.pool.giveBack(thread) : thread.client?.onMessage(message);
    const thread: JobThread = { channel: connectTo<ToWorker, FromWorker>(() => worker, crash)(onMessage, crash) };
    return thread;
  }
}
