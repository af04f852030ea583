import { afterPageTurn } from "./pagePacer.ts";

/** How long messages may keep the window's thread before the page gets a turn. */
const BUDGET_MS = 8;

/**
 * Throttles the messages of a thread or of the engine. Node delivers all waiting messages in one go, ahead of input,
 * timers and frames, so a fast sender would block the window for as long as it sends. Messages are handled at once only
 * within a time budget. The rest are handled as one batch after the page has had a turn.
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
