import { spawnSync } from "node:child_process";
import { ROOT } from "./paths.js";

/** A failed step of the set-up, with a message that says all the user needs. */
export class SetupError extends Error {}

/**
 * Runs one step of the set-up. Its output goes to stderr, which leaves stdout to the command the user asked for.
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, cwd?: string }} [options]
 * @returns {void}
 */
export function run(command, args, { env, cwd = ROOT } = {}) {
  const { status, error } = spawnSync(command, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new SetupError(`"${[command, ...args].join(" ")}" failed. ${error?.message ?? ""}`);
}
