import { Pacer } from "../../../Model/Pacer.ts";
import { TextRanks } from "./TextRanks.ts";

describe("TextRanks", () => {
  it("ranks earlier and later entries together, and asks for each text once", async () => {
    const texts = ["b10", "b9", "b10", "c", "a", "b9", "b9.5"];
    const asked: number[] = [];
    const ranks = new TextRanks((id) => (asked.push(id), texts[id] ?? ""), "en-US");
    const upTo = async (count: number): Promise<number[]> => {
      const rankOf = await ranks.upTo(count, new Pacer((resume) => resume()));
      return texts.slice(0, count).map((_, id) => rankOf(id));
    };
    expect(await upTo(4)).toEqual([1, 0, 1, 2]);
    expect(await upTo(7)).toEqual([3, 1, 3, 4, 0, 1, 2]);
    expect(asked).toEqual([...texts.keys()]);
  });
});
