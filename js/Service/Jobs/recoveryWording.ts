/** The prompt for an interrupted operation. It depends on what can still be undone. */
import type { OperationSummary } from "../../Engine/Jobs/protocol.ts";
import type { Prompt, PromptChoice } from "../PromptService.ts";
import { describeOperation } from "./wording.ts";

/** If nothing can be undone, a rollback only closes the operation and leaves the files as they are. */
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
