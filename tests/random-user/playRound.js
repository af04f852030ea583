import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../../tools/paths.js";
import { kill } from "../support/processes.js";
import "../support/typescript.js";

const { COMMANDS } = await import("../../js/Command/CommandTable.ts");
const { chordOf } = await import("../../js/Model/Binding.ts");

const INPUTS_SHOWN = 60;
/** The round watches the program; this is for the case that the round itself hangs. */
const SILENCE_MS = 300_000;

/** The program's own command table, so a new command takes part without a change here. */
export const commands = COMMANDS.map(({ id, keys = [], scope, section }) => ({
  id,
  scope,
  section,
  keys: keys.map((key) => chordOf(key, "linux")),
}));

/**
 * Lets the random user work in a fresh home for so many `inputs` or `seconds`, or up to the first fault. A window that
 * is silent for `patienceMs` is frozen. `sabotage` is a function for the page, with which tests try these checks.
 * Resolves to `{ seed, inputs, commands, summary, fault }`.
 */
export async function playRound(confinement, { seed, inputs, seconds, hasLoad = true, patienceMs = 30_000, sabotage }) {
  const options = { seed, inputs, seconds, hasLoad, patienceMs, commands, sabotage: sabotage?.toString() };
  const child = confinement.startNode(["tests/random-user/confinedRound.js", JSON.stringify(options)]);
  const round = { seed, inputs: [], commands: new Set() };
  let complaints = "";
  child.stderr.on("data", (text) => (complaints += text));
  const silence = setTimeout(() => kill(child), SILENCE_MS);
  const lines = createInterface({ input: child.stdout }).on("line", (line) => {
    silence.refresh();
    const { input, command, ...rest } = JSON.parse(line);
    if (input) round.inputs.push(input);
    if (command) round.commands.add(command);
    Object.assign(round, rest);
  });
  const [exit] = await Promise.all([child.exited, once(lines, "close")]);
  clearTimeout(silence);
  await kill(child);
  if (!round.summary) round.fault ??= { kind: "round broke off", details: `It ended with ${exit}.\n${complaints}` };
  return round;
}

/** Saves all inputs and a screenshot in test-results, and returns what to print. */
export function reportFault({ seed, inputs, fault }) {
  const path = join(ROOT, "test-results", `random-user-${seed}`);
  const numbered = inputs.map((input, index) => `${index + 1} ${input}`);
  mkdirSync(join(ROOT, "test-results"), { recursive: true });
  writeFileSync(`${path}.txt`, `${numbered.join("\n")}\n`);
  if (fault.screenshot) writeFileSync(`${path}.png`, Buffer.from(fault.screenshot, "base64"));
  return [
    `Seed ${seed}, after ${inputs.length} inputs: ${fault.kind}`,
    fault.details,
    `The last inputs (all are in ${path}.txt):`,
    ...numbered.slice(-INPUTS_SHOWN),
    `To repeat: npm run test:soak -- random-user --seed=${seed} --inputs=${inputs.length + INPUTS_SHOWN}`,
  ].join("\n");
}
