// Pulls each drive out at every step of every scenario, and brings it back.
import { pulledDrives } from "../engine/support/driveFaults.js";
import { sweep } from "./support/sweep.js";
import { REMOVABLE_RUNS } from "./support/trials.js";

const casesOf = async (trial, random) => pulledDrives(trial, await trial.steps(), random, { isSwapped: false });
await sweep({ unit: "pulled drives", runs: REMOVABLE_RUNS, casesOf });
