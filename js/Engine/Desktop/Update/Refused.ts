import type { UpdateRefusal, RefusalReason } from "./protocol.ts";

export class Refused extends Error {
  readonly refusal: UpdateRefusal;

  constructor(reason: RefusalReason, detail = "") {
    super(`${reason}: ${detail}`);
    this.refusal = { reason, detail };
  }
}

/** Turns a refusal into a task's result, and rethrows any other error. */
export function asAnswer(error: unknown): { refusal: UpdateRefusal } {
  if (error instanceof Refused) return { refusal: error.refusal };
  throw error;
}
