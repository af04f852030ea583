// Kills the engine at every step of every scenario, finishing and rolling back by turns.
import { sweep } from "./support/sweep.js";
import { PLAIN_RUNS } from "./support/trials.js";

async function casesOf(rehearsed, random) {
  return (await rehearsed.rehearse()).map((call, index) => {
    const recovery = index % 2 ? "finish" : "roll-back";
    const again = random(4) === 0 ? 1 + random(30) : undefined;
    return {
      description: `killed at ${index + 1} (${call}), ${recovery}${again ? ` killed at ${again}` : ""}`,
      run: (trial) => trial.kill(index + 1, recovery, again),
    };
  });
}

await sweep({ unit: "kills", runs: PLAIN_RUNS, casesOf });
