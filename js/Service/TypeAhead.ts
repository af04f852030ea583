import type { Rows } from "../Model/Listing/Rows.ts";
import { foldForSearch } from "../Model/TextMatch.ts";
import { pagePacer } from "./pagePacer.ts";

const PAUSE_MS = 1000;

/** Finds the row whose name starts with what is being typed. One letter, typed again, steps through its rows. */
export class TypeAhead {
  private typed = "";
  private typedAt = -Infinity;
  private ticket = 0;

  get isUnderWay(): boolean {
    return performance.now() - this.typedAt < PAUSE_MS;
  }

  reset(): void {
    this.typedAt = -Infinity;
    this.ticket++;
  }

  /** Calls `onFound` unless nothing matches or something else has been typed by then. */
  async type(character: string, rows: Rows, cursorRow: number, onFound: (id: number) => void): Promise<void> {
    this.typed = (this.isUnderWay ? this.typed : "") + foldForSearch(character);
    this.typedAt = performance.now();
    const ticket = ++this.ticket;
    const search = async (prefix: string, start: number): Promise<boolean> => {
      let isOver = false;
      await pagePacer().inChunks(rows.length, (from, to) => {
        isOver = ticket !== this.ticket;
        for (let step = from; step < to && !isOver; step++) {
          const id = rows.idAt((start + step) % rows.length);
          isOver = foldForSearch(rows.table.name(id)).startsWith(prefix);
          if (isOver) onFound(id);
        }
        return isOver;
      });
      return isOver;
    };
    const { typed } = this;
    const [letter = "", ...others] = typed;
    if (others.length && (await search(typed, Math.max(0, cursorRow)))) return;
    if (others.every((other) => other === letter)) await search(letter, cursorRow + 1);
  }
}
