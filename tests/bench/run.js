// `npm run bench -- [name...]` runs the named benchmarks, or all, one after another. Run it on an idle machine.
import { readdirSync } from "node:fs";
import { prepare } from "../../tools/prepare.js";

const BENCHMARKS = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".js") && file !== "run.js")
  .map((file) => file.slice(0, -3));

const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = names.filter((name) => !BENCHMARKS.includes(name));
if (unknown.length) {
  console.error(`No benchmark is named ${unknown.join(" or ")}. There are: ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}

await prepare("bench");
const { describeMachine } = await import("./support/figures.js");
console.log(describeMachine());
for (const name of names) {
  console.log(`\n${name}`);
  await (await import(`./${name}.js`)).run();
}
