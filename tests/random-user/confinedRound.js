// One round of the random user. It runs in the confinement, and prints what happens as lines of JSON for playRound.js.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { readLines } from "./ContentAudit.js";
import { InputDevices } from "./InputDevices.js";
import { Random } from "./Random.js";
import { User } from "./User.js";
import { Fault, WatchedWindow } from "./WatchedWindow.js";

const GESTURES_PER_AUDIT = 10;
const { seed, inputs, seconds, hasLoad, patienceMs, commands, sabotage } = JSON.parse(process.argv[2]);
const tell = (event) => new Promise((resolve) => process.stdout.write(`${JSON.stringify(event)}\n`, resolve));

const window = new WatchedWindow({ stickHasTrash: new Random(seed).chance(0.5), patienceMs });
const contents = window.audit.remaining;

async function play() {
  let count = 0;
  const user = new User({
    seed,
    commands,
    window,
    devices: await InputDevices.open(window.display),
    onInput: (input) => (count++, tell({ input })),
    onCommand: (command) => tell({ command }),
  });
  if (hasLoad) new Worker(new URL("cpuLoad.js", import.meta.url), { workerData: seed });
  if (sabotage) await window.evaluate(`void setTimeout(${sabotage})`);
  const deadline = Date.now() + (seconds ?? Infinity) * 1000;
  for (let gesture = 1; count < (inputs ?? Infinity) && Date.now() < deadline; gesture++) {
    await user.act();
    window.checkErrors();
    if (gesture % GESTURES_PER_AUDIT === 0) await window.checkContents();
  }
  await window.look({ afterFrame: true });
  await window.checkContents();
  window.checkErrors();
}

function operationKinds() {
  const { journalFolder } = window.audit;
  const names = existsSync(journalFolder) ? readdirSync(journalFolder) : [];
  return names.flatMap((name) => readLines(join(journalFolder, name))[0]?.request.kind ?? []);
}

await window.start();
try {
  await play();
} catch (error) {
  if (!(error instanceof Fault)) throw error;
  const picture = await window.app.page?.screenshot({ timeout: 2000 }).catch(() => {});
  await tell({ fault: { kind: error.kind, details: error.message, screenshot: picture?.toString("base64") } });
}
const deleted = contents - window.audit.remaining;
await tell({
  summary: { operations: operationKinds(), restarts: window.restarts, heard: window.inputsHeard, contents, deleted },
});
process.exit();
