import { displayName } from "./DisplayName.ts";

describe("displayName", () => {
  it("shows what could hide or reorder", () => {
    const shown = ["a\nb", "a\u202egpj.exe", "\udcff", "\u007f\u200b"].map(displayName);
    expect(shown).toEqual(["a␊b", "a‹U+202E›gpj.exe", "‹FF›", "‹U+007F›‹U+200B›"]);
  });

  it("leaves real writing alone", () => {
    for (const name of ["<b> ä", "💀👨‍👩‍👧", "می\u200cخواهم"]) expect(displayName(name)).toBe(name);
  });
});
