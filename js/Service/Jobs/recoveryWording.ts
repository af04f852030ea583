/** What is said and offered about an interrupted operation. It depends on what can still be taken back. */
import type { OperationSummary } from "../../Engine/Jobs/protocol.ts";
import type { Prompt, PromptChoice } from "../PromptService.ts";
import { describeOperation } from "./wording.ts";

/** Where nothing can be taken back, a rollback only ends the operation as it stands. */
export function recoveryChoices({
  kind,
  reversible,
  interruptedIn,
}: OperationSummary): Record<"finish" | "roll-back", PromptChoice> {
  const deletes = !reversible && !interruptedIn && (kind === "delete" || kind === "trash-duplicates");
  return {
    finish: deletes
      ? { action: "confirm", label: "recovery.deleteRest", tone: "danger" }
      : { action: "confirm", label: "recovery.finish", tone: "primary" },
    "roll-back": reversible
      ? { action: "roll-back", label: "recovery.rollBack" }
      : { action: "skip", label: "recovery.keepRest" },
  };
}

export function recoveryQuestion(operation: OperationSummary): Omit<Prompt, "choices"> {
  const { reversible, hasDestroyed, interruptedIn } = operation;
  const loss = hasDestroyed ? "some" : "none";
  const offer = !reversible ? "final" : (interruptedIn ?? (hasDestroyed ? "rest" : "all"));
  return {
    title: { key: interruptedIn ? `recovery.title.${interruptedIn}` : "recovery.title" },
    subject: describeOperation(operation),
    body: { key: "recovery.body", values: { loss, offer } },
  };
}
