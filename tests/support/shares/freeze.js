// Holds processes as a debugger does. SIGSTOP will not do: it tells the parent, and vsftpd then waits for ever.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { descendantsOf } from "./Network.js";

const [PTRACE_DETACH, PTRACE_SEIZE, PTRACE_INTERRUPT] = [17, 0x4206, 0x4207];
const ALL_CHILDREN = 0x40000000;

function threadsOf(pid) {
  try {
    return readdirSync(`/proc/${pid}/task`).map(Number);
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    return [];
  }
}

/** Holds every descendant of a process, and returns the function that lets them go on. */
export function freezeDescendants(pid) {
  const libc = createRequire(import.meta.url)("koffi").load("libc.so.6");
  const ptrace = libc.func("long ptrace(int, int, long, long)");
  const waitpid = libc.func("int waitpid(int, void *, int)");
  const seen = new Set();
  const held = [];
  // A process that is not yet held can start another.
  for (
    let fresh;
    (fresh = descendantsOf(pid)
      .flatMap(threadsOf)
      .filter((id) => !seen.has(id))).length > 0;
  ) {
    for (const thread of fresh) {
      seen.add(thread);
      if (ptrace(PTRACE_SEIZE, thread, 0, 0) !== 0) continue;
      ptrace(PTRACE_INTERRUPT, thread, 0, 0);
      waitpid(thread, null, ALL_CHILDREN);
      held.push(thread);
    }
  }
  if (held.length === 0) throw new Error("no right to hold the server's processes");
  return () => held.splice(0).forEach((thread) => ptrace(PTRACE_DETACH, thread, 0, 0));
}
