import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandLineFlags, GPU_DEVICES } from "../../js/Cli/runtimeFlags.js";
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
  const quoted = (/** @type {boolean} */ hasGpu) =>
    (runtime ? commandLineFlags(runtime, "linux", hasGpu) : []).map((flag) => `'${flag}'`).join(" ");
  const text = readFileSync(join(import.meta.dirname, "launchers", script), "utf8")
    .replace("@GPU_DEVICES@", GPU_DEVICES.join(" "))
    .replace("@FLAGS_WITH_GPU@", quoted(true))
    .replace("@FLAGS_WITHOUT_GPU@", quoted(false));
  write(join(folder, NAME), text);
  chmodSync(join(folder, NAME), 0o755);
}
