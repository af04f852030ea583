import type { ColumnProvider } from "../../../Model/Listing/ColumnProvider.ts";
import type { Cell } from "../../../Model/Listing/EntryTable.ts";

/** How many lines each file has. It borrows its labels, so that the dictionaries need no entries for a test. */
export const linesColumn = {
  id: "lines",
  labels: { title: "column.note", sortBy: "command.sortBy.note", show: "command.showColumn.type" },
  width: 80,
  async read(rows, ids) {
    const { withItem } = await import("../../Locations/providers.ts");
    const cellOf = (id: number): Promise<Cell | undefined> =>
      withItem(rows.pathOf(id), {}, ({ read, size }) => {
        const count = read(0, size).filter((byte) => byte === 0x0a).length;
        return { text: String(count), sortKey: count };
      }).catch(() => undefined);
    return Promise.all(ids.map(cellOf));
  },
} as const satisfies ColumnProvider;
