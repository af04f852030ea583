// Pulls each drive out at every step of every scenario, and puts a lookalike in its place.
import { pulledDrives } from "../engine/support/driveFaults.js";
import { sweep } from "./support/sweep.js";
import { REMOVABLE_RUNS } from "./support/trials.js";

const casesOf = async (trial, random) => pulledDrives(trial, await trial.steps(), random, { isSwapped: true });
await sweep({ unit: "swapped drives", runs: REMOVABLE_RUNS, casesOf });
