/** The swap script. It answers once: "ready", or why it cannot begin. */
import { toFailure } from "../../../Model/Failure.ts";
import type { SwapPlan } from "./protocol.ts";
import { swap } from "./swap.ts";

const plan = JSON.parse(process.argv[2] ?? "") as SwapPlan;

function answer(message: unknown): void {
  if (process.connected) process.send?.(message, () => process.connected && process.disconnect());
}

swap(plan, () => answer("ready")).catch((error: unknown) => {
  answer(toFailure(error, plan.installation.live));
  process.exitCode = 1;
});
