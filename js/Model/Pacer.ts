const SLICE_MS = 10;

/** Thrown out of paced work that nobody waits for any more. */
export class Cancelled extends Error {}

/** Cuts long work into slices, so that its thread keeps answering and the work can be called off. */
export class Pacer {
  /** By the wall clock, which may jump. Node takes 6 ms to load the steady one. */
  private sliceStart = Date.now();
  private isCancelled = false;

  constructor(private readonly schedule: (resume: () => void) => unknown) {}

  cancel(): void {
    this.isCancelled = true;
  }

  /** Lets other work run if this slice is used up. */
  async breathe(): Promise<void> {
    if (Math.abs(Date.now() - this.sliceStart) > SLICE_MS) {
      await new Promise<void>((resume) => this.schedule(resume));
      this.sliceStart = Date.now();
    }
    if (this.isCancelled) throw new Cancelled();
  }

  /** Covers 0 to `count` with calls of `work`, which ends the run early by returning true. */
  async inChunks(count: number, work: (from: number, to: number) => boolean | void, size = 2048): Promise<void> {
    for (let from = 0; from < count; from += size) {
      if (from > 0) await this.breathe();
      if (work(from, Math.min(count, from + size))) return;
    }
  }

  forEach<Item>(items: readonly Item[], visit: (item: Item) => void, chunkSize?: number): Promise<void> {
    return this.inChunks(items.length, (from, to) => items.slice(from, to).forEach(visit), chunkSize);
  }
}

/** Runs work that yields between its steps, and awaits `pause` at each. If that throws, the work is closed. */
export async function paced(steps: Generator<unknown>, pause: () => Promise<void> | undefined): Promise<void> {
  try {
    while (!steps.next().done) await pause();
  } finally {
    steps.return(undefined);
  }
}
