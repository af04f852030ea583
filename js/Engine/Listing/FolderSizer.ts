import { Flag, type FolderSize } from "../../Model/Listing/EntryTable.ts";
import type { Pacer } from "../../Model/Pacer.ts";
import type { FolderSizes } from "./protocol.ts";
import type { WritableTable } from "./WritableTable.ts";

/** Writes the sizes that another thread has measured into a table, whether they come before its entries or after. */
export class FolderSizer {
  private sizes?: FolderSizes;
  private applied?: { sizes?: FolderSizes; shapeVersion: number };

  constructor(
    private readonly table: WritableTable,
    private readonly pacer: Pacer,
  ) {}

  take(sizes: FolderSizes | undefined): void {
    this.sizes = sizes;
  }

  async apply(): Promise<void> {
    const { table, sizes, applied } = this;
    if (sizes === applied?.sizes && (!sizes || table.shapeVersion === applied?.shapeVersion)) return;
    this.applied = { sizes, shapeVersion: table.shapeVersion };
    const places = new Map(sizes?.names.split("/").map((name, index) => [name, index]));
    const sizeOf = (id: number): FolderSize | undefined => {
      const at = (table.flags(id) & (Flag.FOLDER | Flag.LINK)) === Flag.FOLDER ? places.get(table.name(id)) : undefined;
      return at === undefined ? undefined : { bytes: sizes?.bytes[at] ?? 0, isPartial: sizes?.partial[at] === 1 };
    };
    await this.pacer.inChunks(table.count, (from, to) => {
      for (let id = from; id < to; id++) table.setFolderSize(id, sizeOf(id));
    });
  }
}
