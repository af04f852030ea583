#!/usr/bin/env node
// Runs before anything is installed or compiled, and on every launch: so it is plain CommonJS, which starts fastest.
const { existsSync, readFileSync, statSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..", "..");

/** @returns {boolean} Whether this is a checkout that was never set up, or has changed since its last build. */
function needsPreparing() {
  if (process.env.FILE_EXPLORER_PREBUILT || !existsSync(join(root, "build.js"))) return false;
  try {
    /** @type {{ startedAt: number, inputs: string[] }} */
    const { startedAt, inputs } = JSON.parse(readFileSync(join(root, "dist", "build.json"), "utf8"));
    const isSetUp = existsSync(join(root, "node_modules", ".set-up"));
    return !isSetUp || inputs.some((input) => statSync(`${root}/${input}`).ctimeMs > startedAt);
  } catch {
    // The record or one of the sources is gone, and a build mends or explains either.
    return true;
  }
}

/** @returns {Promise<void>} */
async function start() {
  if (needsPreparing()) await (await import("../../tools/prepare.js")).prepare("start");
  // How the window can have itself started again. An inherited value may be that of another installation.
  process.env.FILE_EXPLORER_COMMAND = __filename;
  require(join(root, "dist", "cli.js")).main(root);
}

void start();
