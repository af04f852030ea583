/** The engine's entry point, for its process and for each of its worker threads. The argument is the state folder. */
import path from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import type { Fault } from "../Model/Failure.ts";
import { identifyProcess } from "./Fs/processes.ts";
import { shareSizeLocks } from "./Features/Duplicates/sizeLocks.ts";
import { type WriteBackTask, serveWriteBack } from "./Fs/WriteBack.ts";
import { installJobKinds } from "./Jobs/Plans/jobKinds.ts";
import type { FromEngine, ToEngine } from "./Jobs/protocol.ts";
import { Supervisor } from "./Jobs/Supervisor/Supervisor.ts";
import { serveJobs } from "./Jobs/Supervisor/worker.ts";
import { installProviders, whyNotLocal } from "./Locations/providers.ts";
import { providers, jobKinds } from "./registry.ts";

/** How long jobs get to stop at a safe point. One that hangs is recovered like a crash. */
const GRACE_MS = 2000;
const WINDOW_POLL_MS = 1000;

function serveWindow(script: string, stateFolder: string): void {
  // A send that fails means that the window has gone, which "disconnect" deals with.
  const send = (message: FromEngine | Fault): unknown =>
    process.connected && process.send?.(message, undefined, {}, () => undefined);
  shareSizeLocks();
  const supervisor = new Supervisor(script, stateFolder, send);
  // process.exit would wait for a thread that is stuck in the kernel.
  const kill = (): boolean => process.kill(process.pid, "SIGKILL");
  process.on("uncaughtException", (error) => {
    try {
      console.error(error);
      send({ fault: error.stack ?? String(error) });
    } finally {
      kill();
    }
  });
  let isStopping = false;
  const stop = (): void => {
    if (isStopping) return;
    isStopping = true;
    setTimeout(kill, GRACE_MS);
    void supervisor.stop().then(() => process.exit());
  };
  process.on("message", (message: ToEngine) => supervisor.receive(message));
  for (const event of ["disconnect", "SIGTERM", "SIGINT", "SIGHUP"]) process.on(event, stop);
  if (!process.connected) stop();
  // A window that dies with a thread stuck in the kernel keeps its end of the channel open, so "disconnect" never comes.
  const { ppid } = process;
  const parent = identifyProcess(ppid);
  setInterval(() => identifyProcess(ppid) !== parent && stop(), WINDOW_POLL_MS);
}

installProviders(providers);
installJobKinds(jobKinds, whyNotLocal);

const [, script = "", stateFolder = ""] = process.argv;

if (parentPort && "requests" in workerData) serveWriteBack(workerData as WriteBackTask);
else if (parentPort) serveJobs();
else if (process.send && path.isAbsolute(stateFolder)) serveWindow(script, stateFolder);
else throw new Error("The engine must be forked, with the state folder as its argument");
