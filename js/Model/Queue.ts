/** Runs asynchronous work one piece at a time, in the order in which it was added. */
export class Queue {
  private last = Promise.resolve();

  /** Work that fails rejects only its own promise. The rest goes on. */
  async add<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const before = this.last;
    let finish = (): void => undefined;
    this.last = new Promise((resolve) => (finish = resolve));
    try {
      await before;
      return await work();
    } finally {
      finish();
    }
  }

  /** Resolves when all that has been added so far has ended. */
  settled(): Promise<void> {
    return this.last;
  }
}
