// A seeded share of what `npm run test:soak -- power,unplugged,swapped` does at every step.
import { earlierVersion } from "../support/earlier-version.js";
import { powerCuts, pulledDrives } from "./support/driveFaults.js";
import { DriveTrial } from "./support/DriveTrial.js";
import { SCENARIOS, seeded } from "./support/scenarios.js";
import { naming } from "./support/Trial.js";

let trial;
afterEach(async () => {
  await trial?.world.close();
  trial = undefined;
});

const attempt = ({ description, run }) => naming(description, run(trial));
/** The steps that change the user's files or their trash are where a fault is most telling. */
const isTelling = ({ call }) => !call.includes("/state");

describe("No file is lost by a power cut, or by a drive that is pulled out or swapped, in", () => {
  for (const [index, [name, scenario]] of Object.entries(SCENARIOS).entries())
    it(name, async () => {
      const random = seeded(index * 7919);
      const pick = (faults) => faults[random(faults.length)];
      // Only a drive that does not hold the journal can be pulled out.
      const isApart = index % 3 > 0;
      trial = new DriveTrial(scenario, { isApart });
      const steps = await trial.steps();
      const cut = pick(powerCuts(trial, steps, random).filter(isTelling));
      await expectAsync(attempt(cut)).toBeResolved();
      if (!isApart) return;
      const pull = pick(pulledDrives(trial, steps, random, { isSwapped: index % 3 === 2 }));
      await expectAsync(attempt(pull)).toBeResolved();
    });
});

describe("The sweeps find the faults of the engine that had journal format 1:", () => {
  /** Tries the faults from the last step backwards, as the late ones have the most to lose. */
  async function sweep(name, faultsOf) {
    trial = new DriveTrial(SCENARIOS[name], { isApart: true, script: earlierVersion().engine });
    for (const fault of faultsOf(trial, await trial.steps(), seeded(1)).reverse()) await attempt(fault);
  }
  const pulling = (isSwapped) => (...args) => pulledDrives(...args, { isSwapped });

  it("it left trashed items without their records", async () => {
    await expectAsync(sweep("trash", powerCuts)).toBeRejectedWithError(/has no whole record/);
  });

  it("it took renames for done that the drive had lost", async () => {
    await expectAsync(sweep("rename many in a cycle and a chain", powerCuts)).toBeRejectedWithError(/deep-equal/);
  });

  it("it did not ask for a drive", async () => {
    await expectAsync(sweep("undo of move across devices", pulling(false))).toBeRejectedWithError(/does not ask for|wrote to the bare/);
  });

  it("it wrote to the drive that had taken another's place", async () => {
    await expectAsync(sweep("undo of move across devices", pulling(true))).toBeRejectedWithError(/wrote to the other drive/);
  });
});
