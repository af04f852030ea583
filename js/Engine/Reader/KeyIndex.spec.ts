import { Buffer } from "node:buffer";
import { KeyIndex } from "./KeyIndex.ts";
import { WritableTable } from "./WritableTable.ts";

describe("KeyIndex", () => {
  it("gives each key one id as it grows, whether it or the table was given the key", () => {
    const table = new WritableTable();
    const index = new KeyIndex(table);
    const keys = Array.from({ length: 5000 }, (_, id) => Buffer.from(`file ${id}`));
    const ids = keys.map((key, id) => (id % 7 ? index.findOrAdd(key) : table.add(key, 0, key.length, 0)));
    expect(ids).toEqual([...keys.keys()]);
    expect(keys.map((key) => index.findOrAdd(key))).toEqual(ids);
    expect([table.count, table.goneCount]).toEqual([keys.length, 0]);
  });
});
