// Kills the engine at every step of every scenario, finishing and rolling back by turns, and fails every step with each errno.
// Usage: npm run test:soak [-- kills|errors [pattern of scenario names]]
import { SCENARIOS, seeded } from "./support/scenarios.js";
import { naming, Trial } from "./support/Trial.js";
import { World } from "./support/World.js";

const MIN_KILLS = 1000;
const [only, filter = ""] = process.argv.slice(2);
const random = seeded(1);
const total = { kills: 0, errors: 0, failed: 0 };

async function attempt(world, description, trial) {
  try {
    await naming(description, trial());
  } catch (error) {
    total.failed++;
    console.error(error.message);
    await world.engine.kill();
    world.shell(`rm -rf '${world.state}'`);
    await world.startEngine();
  }
}

async function killEverywhere(world, name, trial) {
  for (const [index, call] of (await trial.rehearse()).entries()) {
    const recovery = index % 2 ? "finish" : "roll-back";
    const again = random(4) === 0 ? 1 + random(30) : undefined;
    const description = `${name}, killed at ${index + 1} (${call}), ${recovery}${again ? ` killed at ${again}` : ""}`;
    await attempt(world, description, async () => (total.kills += await trial.kill(index + 1, recovery, again)));
  }
}

async function failEverywhere(world, name, trial) {
  for (const [index, call] of (await trial.rehearse({ withReads: true })).entries())
    for (const [turn, errno] of ["ENOSPC", "EIO", "EACCES"].entries()) {
      // A call that only reads cannot run out of space, and gets the other two by turns.
      if (/^(read|[fl]?stat)/.test(call) && turn !== 1 + (index % 2)) continue;
      const answer = ["retry", "skip", "lasting"][random(3)];
      total.errors++;
      await attempt(world, `${name}, ${errno} at ${index + 1} (${call}), ${answer}`, () =>
        trial.fail(index + 1, errno, answer),
      );
    }
}

const WITHOUT_KOFFI = ["replace across devices", "trash", "undo of replace"];
const runs = [...Object.keys(SCENARIOS).map((key) => [key, false]), ...WITHOUT_KOFFI.map((key) => [key, true])];
for (const [key, withoutKoffi] of runs) {
  const name = withoutKoffi ? `${key} without koffi` : key;
  if (!new RegExp(filter).test(name)) continue;
  const world = new World();
  try {
    world.options = { withoutKoffi };
    world.mount("tmpfs", "other");
    const trial = new Trial(world, SCENARIOS[key]);
    if (only !== "errors") await killEverywhere(world, name, trial);
    if (only !== "kills") await failEverywhere(world, name, trial);
  } finally {
    await world.close();
  }
  console.log(`${name}: ${total.kills} kills and ${total.errors} errors so far`);
}
console.log(`${total.kills} kills, ${total.errors} injected errors, ${total.failed} failed`);
if (total.failed > 0 || (!only && total.kills < MIN_KILLS)) process.exitCode = 1;
