// A thread that takes a core in bursts of uneven length, and leaves it free about half of the time.
import { setTimeout as sleep } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import { Random } from "./Random.js";

const random = new Random(workerData, "load");
for (;;) {
  const end = Date.now() + random.below(1500);
  while (Date.now() < end);
  await sleep(random.below(1500));
}
