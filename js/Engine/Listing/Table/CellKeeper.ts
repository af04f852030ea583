import type { ColumnProvider } from "../../../Model/Listing/ColumnProvider.ts";
import type { Cell, CellUpdate } from "../../../Model/Listing/EntryTable.ts";
import { Rows } from "../../../Model/Listing/Rows.ts";
import { Pacer } from "../../../Model/Pacer.ts";

const READ_AT_ONCE = 512;

interface KeptColumn {
  provider: ColumnProvider;
  input?: unknown;
  cells: (Cell | undefined)[];
  isFresh: boolean[];
  /** The cells that the window has asked for, as they were last sent. */
  sent: Map<number, Cell | undefined>;
}

/** Keeps the cells of the provided columns: those that the window has asked for, and all that an order depends on. */
export class CellKeeper {
  /** Rises when a column gets a new input. */
  version = 0;
  private readonly columns: KeptColumn[];

  constructor(
    private readonly rows: Rows,
    providers: readonly ColumnProvider[],
    private readonly pacer: Pacer,
  ) {
    this.columns = providers.map((provider) => ({ provider, cells: [], isFresh: [], sent: new Map() }));
  }

  entryChanged(id: number): void {
    for (const { isFresh } of this.columns) if (isFresh[id]) isFresh[id] = false;
  }

  setInput(column: string, input: unknown): void {
    const kept = this.find(column);
    if (kept) Object.assign(kept, { input, isFresh: [] });
    this.version++;
  }

  request(column: string, ids: readonly number[]): void {
    for (const id of ids) this.find(column)?.sent.set(id, undefined);
  }

  /** The requested cells that differ from what the window has. */
  async takeUpdates(): Promise<CellUpdate[]> {
    const updates: CellUpdate[] = [];
    for (const kept of this.columns) {
      await this.read(kept, [...kept.sent.keys()]);
      const cells: CellUpdate["cells"] = [];
      for (const [id, before] of kept.sent) {
        const cell = kept.cells[id];
        if (cell !== before && JSON.stringify(cell) !== JSON.stringify(before)) cells.push([id, cell]);
        kept.sent.set(id, cell);
      }
      if (cells.length > 0) updates.push({ column: kept.provider.id, cells });
    }
    return updates;
  }

  /** Gives the sort keys of the first `count` entries. Undefined unless a provider supplies or fills this column. */
  async sortKeys(column: string, count: number): Promise<((id: number) => Cell["sortKey"] | undefined) | undefined> {
    const kept = this.find(column) ?? this.columns.find(({ provider, input }) => provider.fills === column && input);
    if (!kept) return undefined;
    const ids = Array.from({ length: count }, (_, id) => id);
    await this.read(kept, ids);
    return (id) => kept.cells[id]?.sortKey;
  }

  private find(column: string): KeptColumn | undefined {
    return this.columns.find(({ provider }) => provider.id === column);
  }

  private async read(kept: KeptColumn, ids: readonly number[]): Promise<void> {
    const stale = ids.filter((id) => !kept.isFresh[id]);
    for (let from = 0; from < stale.length; from += READ_AT_ONCE) {
      const some = stale.slice(from, from + READ_AT_ONCE);
      // Marked first, so that a change during the reading makes them stale again.
      for (const id of some) kept.isFresh[id] = true;
      const cells = await kept.provider.read(this.rows, some, kept.input);
      some.forEach((id, index) => (kept.cells[id] = cells[index]));
      await this.pacer.breathe();
    }
  }
}
