import { MessageChannel, type MessagePort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { bestEffort } from "../../Model/Failure.ts";
import { scriptPath } from "./channel.ts";
import { Pool } from "./Pool.ts";
import { startThread, type Thread } from "./threads.ts";

const IDLE_MS = 20_000;
/** A prefetcher that is still busy this long after its release is ended, so that it stops loading a slow drive. */
const GRACE_MS = 100;

/** Work that a second thread can do ahead. It must be listed in Engine/prefetch.main.ts. */
export interface PrefetchTask<Input, Result> {
  name: string;
  /** If it throws or gives nothing, the owner does the work itself and reports what is wrong. */
  run(input: Input): Result | undefined;
}

interface PrefetchRequest {
  name: string;
  inputs: unknown[];
}

/** A second thread for work that is mostly the kernel's. Nobody ever waits for it, so it may be slow, hang or fail. */
export class Prefetcher {
  static readonly pool = new Pool<Prefetcher>({
    start: () => new Prefetcher(),
    end: ({ thread }) => thread?.end(),
    mostIdle: 1,
    idleMs: IDLE_MS,
  });

  private readonly thread?: Thread;
  private readonly port: MessagePort;
  /** How many incoming messages are to be dropped. The first only says that the thread has started. */
  private unwanted = 1;
  private awaited = 0;
  private graceTimer?: NodeJS.Timeout;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    try {
      // Snapshots of folders need Linux's own calls.
      if (process.platform !== "linux") return;
      this.thread = startThread(scriptPath("prefetch"), { workerData: { port: port2 }, transferList: [port2] });
      this.thread.on("error", () => undefined).unref();
    } catch {
      // It is then never ready, and its owner does all the work.
    }
  }

  get isReady(): boolean {
    while (this.unwanted > 0 && receiveMessageOnPort(this.port)) this.unwanted--;
    return this.unwanted === 0;
  }

  send(request: PrefetchRequest): void {
    clearTimeout(this.graceTimer);
    this.awaited++;
    this.port.postMessage(request);
  }

  /** The results of the oldest request, if they have come. */
  receive(): unknown[] | undefined {
    const received = this.awaited > 0 && this.isReady ? receiveMessageOnPort(this.port) : undefined;
    if (received) this.awaited--;
    return received?.message as unknown[] | undefined;
  }

  /** Gives it back to the pool. Results that have yet to come will be dropped. */
  release(): void {
    if (this.awaited > 0) this.graceTimer = setTimeout(() => this.isReady || Prefetcher.pool.end(this), GRACE_MS);
    this.unwanted += this.awaited;
    this.awaited = 0;
    Prefetcher.pool.giveBack(this);
  }
}

/** The main function of a prefetcher's thread. */
export function servePrefetching(tasks: readonly PrefetchTask<never, unknown>[]): void {
  const { port } = workerData as { port: MessagePort };
  const resultOf = (name: string, input: unknown): unknown => {
    return bestEffort(() => tasks.find((task) => task.name === name)?.run(input as never));
  };
  port.on("message", ({ name, inputs }: PrefetchRequest) =>
    port.postMessage(inputs.map((input) => resultOf(name, input))),
  );
  port.postMessage("started");
}
