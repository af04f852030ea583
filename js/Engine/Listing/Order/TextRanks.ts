import type { Pacer } from "../../../Model/Pacer.ts";
import { nameComparer } from "./nameOrder.ts";

/** Turns a column's texts, of which many entries share one, into numbers that sort as the texts do. */
export class TextRanks {
  private readonly serials = new Map<string, number>();
  /** Sorted up to the last call, which leaves the next sort little to do. */
  private readonly texts: string[] = [];
  private serialOf = new Uint32Array();

  constructor(
    private readonly textOf: (id: number) => string,
    private readonly locale: string,
  ) {}

  /** The ranks of the first `count` entries. Each entry's text is asked for once. */
  async upTo(count: number, pacer: Pacer): Promise<(id: number) => number> {
    const { serials, texts } = this;
    const known = this.serialOf.length;
    const serialOf = new Uint32Array(Math.max(known, count));
    serialOf.set(this.serialOf);
    await pacer.inChunks(count - known, (from, to) => {
      for (let id = known + from; id < known + to; id++) {
        const text = this.textOf(id);
        if (!serials.has(text)) serials.set(text, texts.push(text) - 1);
        serialOf[id] = serials.get(text) ?? 0;
      }
    });
    this.serialOf = serialOf;
    const ranks = new Uint32Array(texts.length);
    texts.sort(nameComparer(this.locale)).forEach((text, rank) => (ranks[serials.get(text) ?? 0] = rank));
    return (id) => ranks[serialOf[id] ?? 0] ?? 0;
  }
}
