import { execFileSync } from "node:child_process";
import { bestEffort } from "../../Model/Failure.ts";
import fs from "node:fs";
import os from "node:os";

const TIMEOUT_MS = 2000;

/**
 * A user's or group's name, or its number if it has none. getent also knows the accounts of a directory server, but can
 * be slow, so it runs only with `mayWait`.
 */
export function accountName(database: "passwd" | "group", id: number, mayWait = true): string {
  const find = (table: string): string | undefined =>
    table
      .split("\n")
      .map((line) => line.split(":"))
      .find((fields) => fields[2] === String(id))?.[0];
  const ask = (): string =>
    execFileSync("getent", [database, String(id)], { encoding: "utf8", stdio: "pipe", timeout: TIMEOUT_MS });
  const isOwn = database === "passwd" && id === process.geteuid?.();
  return (
    (isOwn ? bestEffort(() => os.userInfo().username) : undefined) ??
    bestEffort(() => find(fs.readFileSync(`/etc/${database}`, "utf8"))) ??
    (mayWait ? bestEffort(() => find(ask())) : undefined) ??
    String(id)
  );
}
