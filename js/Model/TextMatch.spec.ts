import { foldForSearch, nameMatcher } from "./TextMatch.ts";

describe("nameMatcher", () => {
  const NAMES = ["Straße.JPG", "cafe\u0301.jpg.txt", "a[1].c++", "b2", "😀", "[z-a]"];
  const matching = (query) => NAMES.filter((name) => nameMatcher(query)(foldForSearch(name)));

  it("finds a part of a name, whatever the case and accents", () => {
    expect(["STRASSE", "CAFÉ", "c++"].map(matching)).toEqual([[NAMES[0]], [NAMES[1]], [NAMES[2]]]);
  });

  it("matches a glob against the whole name", () => {
    expect(["*.jpg", "?", "[a-c][!a-z]", "c*j*t"].map(matching)).toEqual([[NAMES[0]], ["😀"], ["b2"], [NAMES[1]]]);
  });

  it("still finds a name that looks like a glob", () => {
    expect(["a[1]", "[z-a]", "(*", "\\*"].map(matching)).toEqual([[NAMES[2]], ["[z-a]"], [], []]);
  });

  it("finishes on a pattern that would make a regular expression backtrack for ever", () => {
    expect(nameMatcher(`${"*a".repeat(40)}b`)("a".repeat(255))).toBeFalse();
  });
});
