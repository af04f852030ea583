import { parentPort } from "node:worker_threads";
import type { Fault } from "../../Model/Failure.ts";

/** In the runtime's threads, unlike Node's, an error that nothing catches would pass without a trace. */
export function tellFaults(): void {
  process.on("uncaughtException", (error) =>
    parentPort?.postMessage({ fault: error.stack ?? String(error) } satisfies Fault),
  );
}
