/**
 * The watchdog that the window forks when it quits. Its arguments are process ids: it ends those that have not ended by
 * themselves in time. A runtime that is stuck in its shutdown would otherwise refuse every later launch.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { bestEffort } from "../../../Model/Failure.ts";
import { identifyProcess } from "../../Fs/processes.ts";

const GRACE_MS = 2000;
const POLL_MS = 50;

async function watch(pids: number[]): Promise<void> {
  const watched = pids.map((pid) => ({ pid, identity: identifyProcess(pid) }));
  const running = (): number[] =>
    watched.filter(({ pid, identity }) => identity && identifyProcess(pid) === identity).map(({ pid }) => pid);
  for (const signal of ["SIGTERM", "SIGKILL"]) {
    for (let waited = 0; waited < GRACE_MS && running().length > 0; waited += POLL_MS) await sleep(POLL_MS);
    for (const pid of running()) bestEffort(() => process.kill(pid, signal));
  }
}

void watch(process.argv.slice(2).map(Number)).then(() => process.exit());
