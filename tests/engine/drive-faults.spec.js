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
  for (const [index, [name, scenario]] of [...Object.entries(SCENARIOS).entries()].filter(([index]) => index % 4 === 0))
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

  it("a move without koffi, although the other drive gets the same line in the mount table", async () => {
    trial = new DriveTrial(SCENARIOS["move a large file across devices"], { isApart: true, withoutKoffi: true });
    const at = (await trial.steps()).findIndex((call) => call.startsWith("write /OTHER")) + 1;
    const pull = trial.pullDrive({ name: "OTHER", at, survival: "names", isSwapped: true, afterwards: "undo" });
    await expectAsync(pull).toBeResolved();
  });
});

describe("The sweeps find the faults of the engine that had journal format 1:", () => {
  function stepsOf(name) {
    trial = new DriveTrial(SCENARIOS[name], { isApart: true, script: earlierVersion().engine });
    return trial.steps();
  }
  const afterLastRename = (steps) => steps.findLastIndex((call) => call.startsWith("rename")) + 2;

  it("it left trashed items without their records", async () => {
    const at = afterLastRename(await stepsOf("trash"));
    const cut = trial.cutPower({ at, survivals: { FILES: "names" }, recovery: "roll-back" });
    await expectAsync(cut).toBeRejectedWithError(/has no whole record/);
  });

  it("it took renames for done that the drive had lost", async () => {
    const at = afterLastRename(await stepsOf("move")) + 1;
    const cut = trial.cutPower({ at, survivals: { SYSTEM: "everything" }, recovery: "finish" });
    await expectAsync(cut).toBeRejectedWithError(/deep-equal[^]*\/work\/to\/a/);
  });

  for (const [isSwapped, place] of [
    [false, "bare mount point"],
    [true, "other drive"],
  ])
    it(`it wrote to the ${place}`, async () => {
      await stepsOf("undo of move across devices");
      const pull = trial.pullDrive({ name: "FILES", at: 1, isSwapped });
      await expectAsync(pull).toBeRejectedWithError(new RegExp(`wrote to the ${place}`));
    });
});
