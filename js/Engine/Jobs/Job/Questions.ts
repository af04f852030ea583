import { Queue } from "../../../Model/Queue.ts";
import { compareInBackground } from "../../Fs/compareBytes.ts";
import type { Answer, Choice, Question } from "../protocol.ts";

/** The rest wait their turn, and are mostly settled by "apply to all". */
const MAX_SHOWN = 20;

interface Peers {
  show(id: number, question: Question): void;
  withdraw(id: number): void;
  resolve(id: number, choice: Choice, password?: string): void;
}

/** A job's open questions. They live on the main thread, which answers however busy the job is. */
export class Questions {
  private readonly shown = new Map<number, Question>();
  private readonly held = new Map<number, Question>();
  private readonly standingAnswers = new Map<string, Choice>();
  private readonly comparisons = new Queue();
  private isClosed = false;

  constructor(private readonly peers: Peers) {}

  get isAnyOpen(): boolean {
    return this.shown.size > 0;
  }

  add(id: number, question: Question): void {
    const choice = this.isClosed ? "cancel" : this.standingAnswers.get(sortOf(question));
    if (choice) this.peers.resolve(id, choice);
    else this.held.set(id, question);
    this.showMore();
  }

  /** A choice that was not offered is ignored. */
  answer(id: number, { choice, applyToAll, password }: Answer): void {
    const question = this.shown.get(id);
    if (!question?.choices.includes(choice)) return;
    this.shown.delete(id);
    this.peers.resolve(id, choice, password);
    if (applyToAll && (question.kind !== "password" || choice === "skip")) {
      const sort = sortOf(question);
      // A standing "retry" would try for ever.
      if (choice !== "retry") this.standingAnswers.set(sort, choice);
      this.resolveAll(choice, (other) => sortOf(other) === sort);
    }
    this.showMore();
  }

  /** For a question that the job itself has settled. */
  withdraw(id: number): void {
    if (this.shown.delete(id)) this.peers.withdraw(id);
    this.held.delete(id);
    this.showMore();
  }

  close(): void {
    this.isClosed = true;
    this.resolveAll("cancel", () => true);
  }

  private resolveAll(choice: Choice, matches: (question: Question) => boolean): void {
    for (const [id, question] of [...this.shown, ...this.held]) {
      if (!matches(question)) continue;
      if (this.shown.delete(id)) this.peers.withdraw(id);
      this.held.delete(id);
      this.peers.resolve(id, choice);
    }
  }

  private showMore(): void {
    for (const [id, question] of this.held) {
      if (this.shown.size >= MAX_SHOWN) break;
      this.held.delete(id);
      this.shown.set(id, question);
      this.peers.show(id, question);
      if (question.kind !== "conflict" || question.content !== "comparing") continue;
      void this.comparisons.add(async () => {
        const content = await compareInBackground([question.source.path, question.target.path], () =>
          this.shown.has(id),
        );
        if (this.shown.has(id)) this.peers.show(id, { ...question, content });
      });
    }
  }
}

/** "Replace all" for files must cover neither a folder in a file's way nor a replacement that cannot be undone. */
function sortOf(question: Question): string {
  const detail =
    question.kind === "conflict"
      ? [question.source.kind === "folder", question.target.kind === "folder", question.canUndoReplace]
      : [question.kind === "changed" && question.change];
  return [question.kind, ...detail, ...question.choices].join();
}
