#!/usr/bin/env node
// Runs before anything is installed or compiled, and on every launch: so it is plain CommonJS, which starts fastest.
const { existsSync, readFileSync, statSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..", "..");

/** @returns {boolean} Whether tools/prepare.js has left its marks. `npm test` does not look for the official runtime. */
function isSetUp() {
  const has = (/** @type {string} */ path) => existsSync(join(root, "node_modules", path));
  return has(".set-up") && (has("nw/.download-tried") || Boolean(process.env.NWJS_BINARY) || !has("nw"));
}

/** @returns {boolean} Whether this is a checkout that was never set up, or has changed since its last build. */
function needsPreparing() {
  if (process.env.FILE_EXPLORER_PREBUILT || !existsSync(join(root, "build.js"))) return false;
  // The set-up says which Node is needed.
  if (parseInt(process.versions.node) < 20) return true;
  try {
    /** @type {{ startedAt: number, inputs: string[] }} */
    const { startedAt, inputs } = JSON.parse(readFileSync(join(root, "dist", "build.json"), "utf8"));
    return !isSetUp() || inputs.some((input) => statSync(`${root}/${input}`).ctimeMs > startedAt);
  } catch {
    // dist/build.json or one of the sources is gone. A build either fixes that or reports it.
    return true;
  }
}

/** @returns {Promise<void>} */
async function start() {
  if (needsPreparing()) await (await import("../../tools/prepare.js")).prepare("start");
  // How the window can have itself started again. An inherited value may be that of another installation.
  process.env.FILE_EXPLORER_COMMAND = __filename;
  await require(join(root, "dist", "cli.js")).main(root);
}

void start();
