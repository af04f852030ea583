import { encodeBytes } from "../../../Model/Bytes.ts";
import { KeyIndex } from "./KeyIndex.ts";

import { WritableTable } from "./WritableTable.ts";

describe("KeyIndex", () => {
  it("gives each key one id as it grows, whether it or the table was given the key", () => {
    const table = new WritableTable();
    const index = new KeyIndex(table);
    const keys = Array.from({ length: 5000 }, (_, id) => `${["file", "é", "stray\udcff"][id % 3]} ${id}`);
    const whole = (key) => [encodeBytes(key), 0, encodeBytes(key).length];
    const ids = keys.map((key, id) => (id % 7 ? index.findOrAdd(key) : table.add(...whole(key), 0)));
    expect(ids).toEqual([...keys.keys()]);
    expect(keys.map((key) => index.findOrAdd(key))).toEqual(ids);
    expect([...keys, "other"].map((key) => index.find(...whole(key)))).toEqual([...ids, -1]);
    expect([table.count, table.goneCount]).toEqual([keys.length, 0]);
  });
});
