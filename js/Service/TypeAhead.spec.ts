import { TypeAhead } from "./TypeAhead.ts";

const rowsOf = (names) => ({ length: names.length, idAt: (row) => row, table: { name: (id) => names[id] } });

describe("TypeAhead", () => {
  const names = ["Aachen", "Äpfel", "apricot", "Berry", "bread"];
  let typeAhead, cursor, now;
  const type = async (text) => {
    for (const key of text) await typeAhead.type(key, rowsOf(names), cursor, (id) => (cursor = id));
    return names[cursor];
  };
  beforeEach(() => {
    [typeAhead, cursor, now] = [new TypeAhead(), -1, 0];
    spyOn(performance, "now").and.callFake(() => now);
  });

  it("narrows with each letter, whatever the case and accents, and stays where nothing matches", async () => {
    expect([await type("aP"), await type("r"), await type("z")]).toEqual(["Äpfel", "apricot", "apricot"]);
  });

  it("steps round the rows of a repeated letter, unless a name starts that way", async () => {
    expect([await type("b"), await type("b"), await type("b")]).toEqual(["Berry", "bread", "Berry"]);
    typeAhead.reset();
    expect(await type("aa")).toBe("Aachen");
  });

  it("starts a new word after a pause", async () => {
    await type("ap");
    now += 1001;
    expect(await type("b")).toBe("Berry");
  });

  it("drops a long search that was called off", async () => {
    const onFound = jasmine.createSpy();
    const search = typeAhead.type("z", rowsOf([...Array(5000).fill("a"), "z"]), -1, onFound);
    typeAhead.reset();
    await search;
    expect(onFound).not.toHaveBeenCalled();
  });
});
