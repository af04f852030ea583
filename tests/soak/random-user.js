// The random user's long run, in rounds that each have a fresh home and the next seed. A fault ends only its round.
// Usage: npm run test:soak -- random-user [--seed=1 --inputs=50000 --no-load]
import { parseArgs } from "node:util";
import { Confinement } from "../random-user/confinement.js";
import { playRound, reportFault } from "../random-user/playRound.js";

const INPUTS_PER_ROUND = 2000;
const OPTIONS = {
  seed: { type: "string", default: "1" },
  inputs: { type: "string", default: "50000" },
  "no-load": { type: "boolean" },
};

const { values } = parseArgs({ options: OPTIONS });
const [firstSeed, wanted] = [values.seed, values.inputs].map(Number);
if (!Number.isInteger(firstSeed) || !Number.isInteger(wanted) || wanted < 1) {
  console.error("--seed and --inputs take whole numbers, and --inputs at least 1.");
  process.exit(2);
}

const confinement = new Confinement();
const total = { inputs: 0, operations: 0, faults: 0 };
for (let seed = firstSeed; total.inputs < wanted; seed++) {
  const inputs = Math.min(INPUTS_PER_ROUND, wanted - total.inputs);
  const round = await playRound(confinement, { seed, inputs, hasLoad: !values["no-load"] });
  const { operations = [], restarts = 0, heard = 0, deleted = 0 } = round.summary ?? {};
  total.inputs += round.inputs.length;
  total.operations += operations.length;
  console.log(
    `seed ${seed}: ${round.inputs.length} inputs (${heard} heard by the page), ${round.commands.size} commands, ${restarts} restarts, ` +
      `${operations.length} operations (${[...new Set(operations)].sort().join(" ")}), ${deleted} files deleted`,
  );
  if (round.fault) {
    total.faults++;
    console.error(reportFault(round));
  }
  // The program does not start, so the next round would fare no better.
  if (round.inputs.length === 0) break;
}
console.log(`${total.inputs} inputs, ${total.operations} operations, ${total.faults} faults`);
process.exit(total.faults > 0 ? 1 : 0);
