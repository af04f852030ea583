import { afterPageTurn } from "./pagePacer.ts";

/** How long messages may keep the window's thread before the page gets a turn. */
const BUDGET_MS = 8;

/**
 * Takes the messages of a thread or of the engine. Node delivers all that are waiting in one go, ahead of input, timers
 * and frames, so a sender that is quicker than the drawing would hold the window for as long as it sends. Here a message
 * is handled at once only within a budget; those beyond it are handed over together after the page has had a turn.
 */
export class Inbox<Message> {
  private readonly waiting: Message[] = [];
  private spentMs = 0;
  private isTurnDue = false;

  /** `handle` should draw once for all the messages that it is given. */
  constructor(private readonly handle: (messages: Message[]) => void) {}

  add(message: Message): void {
    this.waiting.push(message);
    if (this.spentMs < BUDGET_MS) this.flush();
  }

  flush(): void {
    if (this.waiting.length === 0) return;
    if (!this.isTurnDue) afterPageTurn(() => this.resume());
    this.isTurnDue = true;
    const began = performance.now();
    this.handle(this.waiting.splice(0));
    this.spentMs += performance.now() - began;
  }

  private resume(): void {
    this.isTurnDue = false;
    this.spentMs = 0;
    this.flush();
  }
}
