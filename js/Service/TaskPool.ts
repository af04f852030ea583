import type { FromTasks, TaskShapes, ToTasks } from "../Engine/Threads/protocol.ts";
import { FailureError } from "../Model/Failure.ts";
import type { Channel, ConnectTasks } from "../Platform/Background.ts";

const KEEP_IDLE_MS = 10_000;
/** How long a cancelled task has for ending its child processes. */
const GRACE_MS = 100;

interface Thread {
  channel: Channel<ToTasks>;
  onMessage?: (message: FromTasks) => void;
}

export interface TaskOptions<Progress> {
  /** Aborting rejects at once with the signal's reason, and ends the thread. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Runs each task in a thread to itself, so that one stuck in a dead mount holds up no other. */
export class TaskPool<Tasks extends TaskShapes<Tasks>> {
  private readonly idle = new Map<Thread, ReturnType<typeof setTimeout>>();

  constructor(private readonly connect: ConnectTasks) {}

  /** Has a thread ready for the next task. */
  warmUp(): void {
    if (this.idle.size === 0) this.rest(this.start());
  }

  run<Name extends keyof Tasks & string>(
    name: Name,
    input: Tasks[Name]["input"],
    { signal, onProgress }: TaskOptions<Tasks[Name]["progress"]> = {},
  ): Promise<Tasks[Name]["result"]> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const [rested] = this.idle.keys();
      const thread = rested ? this.wake(rested) : this.start();
      const cancel = (): void => {
        thread.onMessage = undefined;
        thread.channel.send({ type: "cancel" });
        setTimeout(() => thread.channel.close(), GRACE_MS);
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", cancel, { once: true });
      thread.onMessage = (message) => {
        if (message.type === "progress") return onProgress?.(message.value);
        signal?.removeEventListener("abort", cancel);
        thread.onMessage = undefined;
        if (message.type === "done" || message.failure.code !== "engine-stopped") this.rest(thread);
        if (message.type === "done") resolve(message.value);
        else reject(new FailureError(message.failure.code, message.failure.path, message.failure.detail));
      };
      thread.channel.send({ type: "run", name, input });
    });
  }

  private start(): Thread {
    const onStop = (detail: string): void => {
      this.wake(thread).onMessage?.({ type: "failed", failure: { code: "engine-stopped", path: "", detail } });
    };
    const thread: Thread = { channel: this.connect((message) => thread.onMessage?.(message), onStop) };
    return thread;
  }

  private rest(thread: Thread): void {
    const retire = (): void => this.wake(thread).channel.close();
    this.idle.set(thread, setTimeout(retire, KEEP_IDLE_MS));
  }

  private wake(thread: Thread): Thread {
    clearTimeout(this.idle.get(thread));
    this.idle.delete(thread);
    return thread;
  }
}
