import { SCENARIOS } from "../../engine/support/scenarios.js";
import { Trial } from "../../engine/support/Trial.js";
import { World } from "../../engine/support/World.js";

const WITHOUT_KOFFI = ["replace across devices", "trash", "undo of replace"];

const trialOf = (name, options) => () => {
  const world = new World();
  world.options = options;
  world.mount("tmpfs", "other");
  return new Trial(world, SCENARIOS[name]);
};

/** Every scenario on drives that stay put, and some again without the native module. */
export const PLAIN_RUNS = Object.fromEntries([
  ...Object.keys(SCENARIOS).map((name) => [name, trialOf(name, {})]),
  ...WITHOUT_KOFFI.map((name) => [`${name} without koffi`, trialOf(name, { withoutKoffi: true })]),
]);
