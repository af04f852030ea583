// Pulls each drive out at every step of every scenario, and brings it back.
import { pulledDrives } from "../engine/support/driveFaults.js";
import { sweep } from "./support/sweep.js";
import { REMOVABLE_RUNS } from "./support/trials.js";

const casesOf = (trial, random) => pulledDrives(trial, random, { isSwapped: false });
await sweep({ unit: "pulled drives", runs: REMOVABLE_RUNS, casesOf });
