export interface PoolOptions<Member> {
  start(): Member;
  end(member: Member): void;
  /** Beyond this many idle members, the oldest is ended. */
  mostIdle?: number;
  /** A member that has been idle for this long is ended. */
  idleMs?: number;
  /** How long `borrow` waits for a busy member before it starts another. */
  patienceMs?: number;
}

/** Keeps threads for reuse. It starts as many as are needed, so one that hangs in a dead mount holds up no other work. */
export class Pool<Member> {
  /** The idle members, oldest first, each with the timer that will end it. */
  private readonly idle = new Map<Member, ReturnType<typeof setTimeout> | undefined>();
  private readonly borrowed = new Set<Member>();
  private readonly waiting: ((member: Member) => void)[] = [];
  private isDisposed = false;

  constructor(private readonly options: PoolOptions<Member>) {}

  /** Starts a member if none is idle, so that the next piece of work need not wait. */
  warmUp(): void {
    if (this.idle.size === 0 && !this.isDisposed) this.giveBack(this.options.start());
  }

  takeIdle(): Member | undefined {
    const newest = [...this.idle.keys()].at(-1);
    if (newest !== undefined) this.forget(newest);
    return newest;
  }

  take(): Member {
    return this.takeIdle() ?? this.options.start();
  }

  /** Like `take`, but first waits for a busy member. For work that is usually over before a new thread would be up. */
  borrow(): Promise<Member> {
    return new Promise((resolve) => {
      const lend = (member: Member): void => {
        this.borrowed.add(member);
        resolve(member);
      };
      if (this.idle.size > 0 || this.borrowed.size === 0) lend(this.take());
      else if (this.waiting.push(lend) === 1) this.startIfStillWaiting();
    });
  }

  giveBack(member: Member): void {
    const { mostIdle = Infinity, idleMs } = this.options;
    this.forget(member);
    const next = this.waiting.shift();
    if (next) return next(member);
    this.idle.set(member, idleMs === undefined ? undefined : setTimeout(() => this.end(member), idleMs));
    const [oldest = member] = this.idle.keys();
    if (this.isDisposed || this.idle.size > mostIdle) this.end(oldest);
  }

  /** For a member that has died. */
  forget(member: Member): void {
    clearTimeout(this.idle.get(member));
    this.idle.delete(member);
    this.borrowed.delete(member);
  }

  /** Ends the idle members now, and the others when they are given back. */
  dispose(): void {
    this.isDisposed = true;
    for (const member of this.idle.keys()) this.end(member);
  }

  end(member: Member): void {
    this.forget(member);
    this.options.end(member);
  }

  private startIfStillWaiting(): void {
    const [first] = this.waiting;
    setTimeout(() => {
      if (first && this.waiting[0] === first) this.waiting.shift()?.(this.options.start());
      if (this.waiting.length > 0) this.startIfStillWaiting();
    }, this.options.patienceMs);
  }
}
