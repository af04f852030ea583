const SLICE_MS = 10;

/** Thrown by paced work that has been cancelled. */
export class Cancelled extends Error {}

/** Cuts long work into time slices, so that its thread stays responsive and the work can be cancelled. */
export class Pacer {
  /** Uses the wall clock, which may jump, because Node takes 6 ms to load the monotonic one. */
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

/** Runs a generator, and awaits `pause` at each yield. If `pause` throws, the generator is closed. */
export async function paced(steps: Generator<unknown>, pause: () => Promise<void> | undefined): Promise<void> {
  try {
    while (!steps.next().done) await pause();
  } finally {
    steps.return(undefined);
  }
}
