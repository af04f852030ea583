// `npm run test:soak -- [PART[,PART...] [ARGUMENT...]]` runs the named parts, or all, one after another.
// Each other file in this folder is a part. It runs in a process of its own, and says which arguments it takes.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { prepare } from "../../tools/prepare.js";

const PARTS = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".js") && file !== "run.js")
  .map((file) => file.slice(0, -3));

const [chosen, ...rest] = process.argv.slice(2);
const parts = chosen === undefined ? PARTS : (chosen || "kills,errors").split(",");
const unknown = parts.filter((part) => !PARTS.includes(part));
if (unknown.length > 0) {
  console.error(`No part of the soak is named ${unknown.join(" or ")}. There are: ${PARTS.join(", ")}.`);
  process.exit(2);
}

if (!process.env.FILE_EXPLORER_PREBUILT) await prepare("test");
const failed = [];
for (const part of parts) {
  console.log(`\n== ${part}`);
  const script = join(import.meta.dirname, `${part}.js`);
  const { status, signal } = spawnSync(process.execPath, [script, ...rest], { stdio: "inherit" });
  if (signal === "SIGINT") process.exit(130);
  if (status !== 0) failed.push(part);
}
console.log(failed.length > 0 ? `\nFailed: ${failed.join(", ")}` : `\nPassed: ${parts.join(", ")}`);
process.exitCode = failed.length > 0 ? 1 : 0;
