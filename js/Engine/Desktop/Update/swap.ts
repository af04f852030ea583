/**
 * Replaces the live version once it has quit, and restores it if the new one does not start. Every step is one rename,
 * and while the marker file `trial` exists, `previous` is the old version. So if this is killed, the launcher can undo
 * it as `rollBack` does.
 */
import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { bestEffort, FailureError } from "../../../Model/Failure.ts";
import { locksRunningFiles, placeOf } from "../../../Model/Installation.ts";
import { closeInherited } from "../../../Model/Programs/closeInherited.ts";
import { hasErrno, lookUp, tolerating } from "../../Fs/files.ts";
import { flushPath } from "../../Fs/flush.ts";
import { beginTrial, endTrial, isOnTrial } from "./marks.ts";
import type { SwapPlan } from "./protocol.ts";

const POLL_MS = 25;
const LOCKED = ["EBUSY", "EPERM", "EACCES"];

/** Calls `mayQuit` once a new launch would wait for the swap. */
export async function swap(plan: SwapPlan, mayQuit: () => void): Promise<void> {
  const { installation, patienceMs } = plan;
  const [next, previous] = [placeOf(installation, "next"), placeOf(installation, "previous")];
  fs.accessSync(join(next, installation.start));
  if (isOnTrial(installation)) throw new FailureError("busy", installation.live);
  if (lookUp(previous)) await move(plan, previous, join(installation.work, `retired-${Date.now()}`));
  beginTrial(installation, plan.version);
  mayQuit();
  const hasQuit = await waitUntil(patienceMs, () => !plan.waitFor.some(isRunning));
  if (!hasQuit || !isOnTrial(installation)) return fs.rmSync(placeOf(installation, "trial"), { force: true });

  try {
    await move(plan, installation.live, previous);
    await move(plan, next, installation.live);
    if (await startsSuccessfully(plan)) return;
  } catch (error) {
    console.error(error);
  }
  // A version that reported in just as it was ended has passed all the same.
  if (isOnTrial(installation)) await rollBack(plan);
  start(plan);
}

async function startsSuccessfully(plan: SwapPlan): Promise<boolean> {
  const child = start(plan);
  let hasEnded = false;
  const end = (): void => void (hasEnded = true);
  child.on("exit", end).on("error", end);
  await waitUntil(plan.patienceMs, () => hasEnded || !isOnTrial(plan.installation));
  if (!isOnTrial(plan.installation)) return true;
  const { pid } = child;
  if (pid === undefined) return false;
  // Kills its child processes too, or the old version would hand its launch over to one of them.
  if (process.platform !== "win32") bestEffort(() => process.kill(-pid, "SIGKILL"));
  else if (!hasEnded) spawn("taskkill", ["/PID", String(pid), "/T", "/F"], { windowsHide: true }).on("error", end);
  await waitUntil(plan.patienceMs, () => hasEnded);
  return false;
}

async function rollBack(plan: SwapPlan): Promise<void> {
  const { installation } = plan;
  const [next, previous] = [placeOf(installation, "next"), placeOf(installation, "previous")];
  if (lookUp(previous)) {
    if (lookUp(installation.live)) await move(plan, installation.live, next);
    await move(plan, previous, installation.live);
  }
  endTrial(installation, "returned");
}

function start({ installation: { live, start }, args }: SwapPlan): ChildProcess {
  const [program = "", ...rest] = closeInherited([join(live, start), ...args], fs.existsSync);
  const child = spawn(program, rest, { cwd: dirname(live), detached: true, stdio: "ignore" });
  child.unref();
  return child;
}

/** On Windows a folder stays locked for a while after its program has ended, and while a virus scanner reads it. */
async function move({ installation, patienceMs }: SwapPlan, from: string, to: string): Promise<void> {
  const rename = (): void => fs.renameSync(from, to);
  const isMoved = locksRunningFiles(installation) && (await waitUntil(patienceMs, () => tolerating(LOCKED, rename)));
  if (!isMoved) rename();
  for (const folder of [dirname(installation.live), installation.work]) flushPath(folder);
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return !hasErrno(error, "ESRCH");
  }
  // A zombie has ended, but keeps its id until its parent reaps it.
  return !bestEffort(() => /\) Z [^)]*$/.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8")));
}

async function waitUntil(patienceMs: number, isDone: () => boolean): Promise<boolean> {
  for (const deadline = performance.now() + patienceMs; !isDone(); await sleep(POLL_MS))
    if (performance.now() > deadline) return false;
  return true;
}
