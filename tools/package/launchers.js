import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandLineFlags } from "../../js/Cli/runtimeFlags.js";
import { write } from "./files.js";
import { NAME } from "./product.js";

/**
 * Puts one of the scripts in launchers/ into a folder, under the program's name.
 * @param {string} script
 * @param {string} folder
 * @param {{ origin: string }} [runtime] The one whose flags are filled in.
 * @returns {void}
 */
export function writeLauncher(script, folder, runtime) {
  const flags = runtime ? commandLineFlags(runtime, "linux") : [];
  const text = readFileSync(join(import.meta.dirname, "launchers", script), "utf8");
  write(join(folder, NAME), text.replace("@RUNTIME_FLAGS@", flags.map((flag) => `'${flag}'`).join(" ")));
  chmodSync(join(folder, NAME), 0o755);
}
