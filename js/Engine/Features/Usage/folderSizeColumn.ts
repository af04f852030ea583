import type { ColumnProvider } from "../../../Model/Listing/ColumnProvider.ts";
import { type Cell, Flag } from "../../../Model/Listing/EntryTable.ts";
import type { FolderSizes } from "./protocol.ts";

const indexes = new WeakMap<FolderSizes, Map<string, number>>();

function cellOf(sizes: FolderSizes, name: string): Cell | undefined {
  if (!indexes.has(sizes)) indexes.set(sizes, new Map(sizes.names.split("/").map((each, at) => [each, at])));
  const at = indexes.get(sizes)?.get(name);
  if (at === undefined) return undefined;
  const values = { size: sizes.bytes[at] ?? 0 };
  const suffix = sizes.partial[at] ? ".partial" : "";
  return {
    text: { key: `usage.size${suffix}`, values },
    tooltip: { key: `usage.onDisk${suffix}`, values },
    sortKey: values.size,
  };
}

/** Its input is what the usage thread has measured. */
export const folderSizeColumn = {
  id: "folderSize",
  fills: "size",
  read: ({ table }, ids, sizes) =>
    ids.map((id) =>
      sizes && (table.flags(id) & (Flag.FOLDER | Flag.LINK)) === Flag.FOLDER
        ? cellOf(sizes as FolderSizes, table.name(id))
        : undefined,
    ),
} as const satisfies ColumnProvider;
