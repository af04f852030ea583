import type { Refusal, RefusalReason } from "./protocol.ts";

export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(reason: RefusalReason, detail = "") {
    super(`${reason}: ${detail}`);
    this.refusal = { reason, detail };
  }
}

/** A refusal is an answer. Any other error stays one. */
export function asAnswer(error: unknown): { refusal: Refusal } {
  if (error instanceof Refused) return { refusal: error.refusal };
  throw error;
}
