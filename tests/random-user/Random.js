import { createHash } from "node:crypto";

/** Seeded choices. The parts of the seed are hashed, so neighbouring seeds give unrelated sequences. */
export class Random {
  #state;

  constructor(...seed) {
    this.#state = createHash("sha1").update(seed.join()).digest().readUInt32LE();
  }

  /** At least 0 and less than 1. */
  fraction() {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return this.#state / 2 ** 32;
  }

  below(limit) {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Takes `[weight, item]` pairs. */
  weighted(pairs) {
    let rest = this.fraction() * pairs.reduce((sum, [weight]) => sum + weight, 0);
    return pairs.find(([weight]) => (rest -= weight) < 0)[1];
  }

  shuffled(items) {
    const ranked = items.map((item) => ({ item, rank: this.fraction() }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }
}
