import { setTimeout as sleep } from "node:timers/promises";

export const PATIENCE_MS = 15_000;
/** Asking takes the processor from the program, so a long wait asks less often. */
const POLL_MS = { first: 20, most: 100 };

/** Whether this is what `pending` throws, which code that catches errors must let pass. */
export function isSkip(error) {
  return error?.name === "PendingSpecException";
}

/** Calls `attempt` until it stops throwing. When time is up, its last error is the failure. */
async function retry(attempt, patienceMs = PATIENCE_MS) {
  const deadline = Date.now() + patienceMs;
  for (let pause = POLL_MS.first; ; pause = Math.min(POLL_MS.most, pause * 1.3)) {
    try {
      return await attempt();
    } catch (error) {
      if (isSkip(error) || Date.now() > deadline) throw error;
      await sleep(pause);
    }
  }
}

/** Resolves to the first truthy result of `probe`. */
export function until(probe, what = String(probe), patienceMs) {
  return retry(async () => {
    const result = await probe();
    if (!result) throw new Error(`Gave up waiting for ${what}`);
    return result;
  }, patienceMs);
}

/** An `expect` that waits, with any matcher: `await eventually(() => app.names()).toEqual(["a.txt"])`. */
export function eventually(probe, negated = false) {
  const matchWith =
    (matcher) =>
    async (...expected) => {
      await retry(async () => {
        const expectation = throwUnless(await probe());
        (negated ? expectation.not : expectation)[matcher](...expected);
      });
      expect().nothing();
    };
  return new Proxy({}, { get: (_, name) => (name === "not" ? eventually(probe, !negated) : matchWith(name)) });
}
