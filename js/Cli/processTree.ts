/** Finds and ends processes through Linux's /proc. */
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { bestEffort } from "../Model/Failure.ts";

const POLL_MS = 20;
/** A process that is stuck in the kernel outlasts even SIGKILL. */
const TIMEOUT_MS = 2000;

interface Entry {
  pid: number;
  parent: number;
  group: number;
}

export function isRunning(pid: number): boolean {
  return entryOf(pid) !== undefined;
}

/** Kills a process and what it started, except the programs that the user opened, which have groups of their own. */
export async function killTree(pid: number): Promise<void> {
  const all = readdirSync("/proc").flatMap((name) => entryOf(Number(name)) ?? []);
  const tree = all.filter((entry) => entry.pid === pid && entry.parent === process.pid);
  for (const member of tree) tree.push(...all.filter((it) => it.parent === member.pid && it.group === member.group));
  // A member may have ended by itself.
  for (const member of tree) bestEffort(() => process.kill(member.pid, "SIGKILL"));
  const deadline = performance.now() + TIMEOUT_MS;
  while (tree.some((member) => isRunning(member.pid)) && performance.now() < deadline) await sleep(POLL_MS);
}

function entryOf(pid: number): Entry | undefined {
  const line = bestEffort(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  const [state = "Z", parent, group] = line?.slice(line.lastIndexOf(")") + 2).split(" ") ?? [];
  return state === "Z" ? undefined : { pid, parent: Number(parent), group: Number(group) };
}
