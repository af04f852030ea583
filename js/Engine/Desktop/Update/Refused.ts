import type { UpdateRefusal, RefusalReason } from "./protocol.ts";

export class Refused extends Error {
  readonly refusal: UpdateRefusal;

  constructor(reason: RefusalReason, detail = "") {
    super(`${reason}: ${detail}`);
    this.refusal = { reason, detail };
  }
}

/** A refusal is an answer. Any other error stays one. */
export function asAnswer(error: unknown): { refusal: UpdateRefusal } {
  if (error instanceof Refused) return { refusal: error.refusal };
  throw error;
}
