// `npm run bench -- [name...]` runs the named benchmarks, or all, one after another. Run it on an idle machine.
import { readdirSync } from "node:fs";
import { prepare } from "../../tools/prepare.js";

const BENCHMARKS = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".js") && file !== "run.js")
  .map((file) => file.slice(0, -3));

// A benchmark reads its own options, which have the form --name=value.
const named = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const names = named.length > 0 ? named : BENCHMARKS;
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
