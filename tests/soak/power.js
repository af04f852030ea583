// Cuts the power at every step of every scenario, with the journal on the files' drive and on another.
import { powerCuts } from "../engine/support/driveFaults.js";
import { sweep } from "./support/sweep.js";
import { POWER_RUNS } from "./support/trials.js";

const casesOf = async (trial, random) => powerCuts(trial, await trial.steps(), random);
await sweep({ unit: "power cuts", runs: POWER_RUNS, casesOf });
