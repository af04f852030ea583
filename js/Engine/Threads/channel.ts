/** The two ends of a typed channel between a thread, or the engine's process, and whoever started it. */
import type { EventEmitter } from "node:events";
import { join } from "node:path";
import { parentPort } from "node:worker_threads";
import type { Fault } from "../../Model/Failure.ts";
import type { Script } from "./protocol.ts";
import type { Thread } from "./threads.ts";

export interface Channel<Out> {
  send(message: Out): void;
  /** Ends the other side. `onStop` is not called for that. */
  close(): void;
}

/** Starts the other side. `onStop` is called once if that ends by itself. */
export type Connect<Out, In> = (onMessage: (message: In) => void, onStop: (reason: string) => void) => Channel<Out>;

/** A thread, or something that behaves like one. */
export type Endpoint = EventEmitter & Pick<Thread, "postMessage" | "end">;

/** The path of a compiled script. In a thread the default folder is right; the window has to pass it. */
export function scriptPath(script: Script, compiled = __dirname): string {
  return join(compiled, `${script}.js`);
}

/** `onFault` is told of each error that nothing caught on the other side. */
export function connectTo<Out, In extends object>(
  start: () => Endpoint,
  onFault: (error: unknown) => void,
): Connect<Out, In> {
  return (onMessage, onStop) => {
    const endpoint = start();
    let state: "open" | "stopped" | "closed" = "open";
    const stop = (reason: unknown, signal?: string | null): void => {
      if (state !== "open") return;
      state = "stopped";
      onStop(String(signal ?? reason));
    };
    endpoint.on("message", (message: In | Fault) => {
      if ("fault" in message) onFault(message.fault);
      else if (state !== "closed") onMessage(message);
    });
    endpoint.on("error", stop).on("exit", stop);
    return {
      send: (message) => endpoint.postMessage(message),
      close() {
        state = "closed";
        endpoint.end();
      },
    };
  };
}

/** The thread's own end. Returns the function that sends, which hands the buffers in `moved` over without copying. */
export function connectToParent<In, Out>(
  onMessage: (message: In) => void,
): (message: Out, moved?: ArrayBuffer[]) => void {
  // In the runtime's threads, unlike Node's, an error that nothing catches would pass without a trace.
  process.on("uncaughtException", (error) =>
    parentPort?.postMessage({ fault: error.stack ?? String(error) } satisfies Fault),
  );
  parentPort?.on("message", onMessage);
  return (message, moved) => parentPort?.postMessage(message, moved);
}
