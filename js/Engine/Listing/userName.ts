import fs from "node:fs";
import { userInfo } from "node:os";

let localUsers: Map<number, string> | undefined;

function readLocalUsers(): Map<number, string> {
  const users = new Map<number, string>();
  try {
    const records = fs.readFileSync("/etc/passwd", "utf8").matchAll(/^([^:#\n]+):[^:\n]*:(\d+):/gm);
    for (const [, name = "", uid] of records) if (!users.has(Number(uid))) users.set(Number(uid), name);
    const own = process.getuid?.();
    if (own !== undefined && !users.has(own)) users.set(own, userInfo().username);
  } catch {
    // The system keeps no such list, or has no name for this user; numbers are shown instead.
  }
  return users;
}

/** Other users of a directory server stay numbers, because asking it could stall the listing. */
export function userName(uid: number): string {
  return (localUsers ??= readLocalUsers()).get(uid) ?? String(uid);
}
