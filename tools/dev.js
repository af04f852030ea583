/** `npm run dev`: opens the window, and on every save compiles and opens it anew. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, watch } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LAUNCHER, ROOT } from "./paths.js";
import { prepare } from "./prepare.js";

const SETTLE_MS = 100;

await prepare("start");
const { build } = await import("./build.js");

// A profile of its own keeps this window from being handed over to a File Explorer that is already running.
const profile = mkdtempSync(join(tmpdir(), "file-explorer-dev-"));
const args = [LAUNCHER, `--user-data-dir=${profile}`, ...process.argv.slice(2)];
let launcher = openWindow();
let reloads = Promise.resolve();
/** @type {NodeJS.Timeout | undefined} */
let settling;

for (const folder of ["js", "assets"]) watch(join(ROOT, folder), { recursive: true }, (_, name) => onSave(name));
watch(ROOT, (_, name) => name === "index.html" && onSave(name));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => launcher.kill());
process.on("exit", () => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));

/** @returns {import("node:child_process").ChildProcess} */
function openWindow() {
  const env = { ...process.env, FILE_EXPLORER_PREBUILT: "1" };
  return spawn(process.execPath, args, { env, stdio: "inherit" }).on("exit", (code) => process.exit(code ?? 1));
}

/**
 * @param {string | null} name
 * @returns {void}
 */
function onSave(name) {
  if (!name || !/\.(ts|css|html|svg|png)$/.test(name) || name.endsWith(".spec.ts")) return;
  clearTimeout(settling);
  settling = setTimeout(() => (reloads = reloads.then(reload)), SETTLE_MS);
}

/**
 * Restarts the runtime rather than the page, which would leave the old reader and engine running.
 * @returns {Promise<void>}
 */
async function reload() {
  if (!(await build())) return;
  console.error("Compiled; reloading.");
  launcher.removeAllListeners("exit").kill();
  await once(launcher, "exit");
  launcher = openWindow();
}
