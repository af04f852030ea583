import type { ReaderPool } from "./Listing/ReaderPool.ts";

const PATHS_PER_QUERY = 2000;
/** A drive that does not answer must not keep a paste from showing as a job. */
const TIMEOUT_MS = 2000;

/** Records which item each path named when it was cut, so that a paste can tell if another has taken the name since. */
export class CutIdentities {
  private readonly found = new Map<string, number>();
  private readonly reading: Promise<void>;
  private isDropped = false;

  constructor(
    readonly paths: string[],
    readers: ReaderPool,
  ) {
    // An item whose identity cannot be read is moved without asking.
    this.reading = this.read(readers).catch(() => undefined);
  }

  /** One number for each source, which is 0 where it is not known. */
  async of(sources: string[]): Promise<number[]> {
    await Promise.race([this.reading, new Promise((resolve) => setTimeout(resolve, TIMEOUT_MS))]);
    return sources.map((source) => this.found.get(source) ?? 0);
  }

  drop(): void {
    this.isDropped = true;
  }

  private async read(readers: ReaderPool): Promise<void> {
    for (let from = 0; from < this.paths.length && !this.isDropped; from += PATHS_PER_QUERY) {
      const [first = "", ...others] = this.paths.slice(from, from + PATHS_PER_QUERY);
      const identities = await readers.query("identities", first, others);
      for (const [index, path] of [first, ...others].entries()) this.found.set(path, identities[index] ?? 0);
    }
  }
}
