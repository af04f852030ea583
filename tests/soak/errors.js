// Fails every step of every scenario with each errno.
import { sweep } from "./support/sweep.js";
import { PLAIN_RUNS } from "./support/trials.js";

async function casesOf(rehearsed, random) {
  return (await rehearsed.rehearse({ withReads: true })).flatMap((call, index) => {
    // A call that only reads cannot run out of space, and gets the other two by turns.
    const errnos = /^(read|[fl]?stat)/.test(call) ? [index % 2 ? "EACCES" : "EIO"] : ["ENOSPC", "EIO", "EACCES"];
    return errnos.map((errno) => {
      const answer = ["retry", "skip", "lasting"][random(3)];
      return {
        description: `${errno} at ${index + 1} (${call}), ${answer}`,
        run: (trial) => trial.fail(index + 1, errno, answer).then(() => 1),
      };
    });
  });
}

await sweep({ unit: "injected errors", runs: PLAIN_RUNS, casesOf });
