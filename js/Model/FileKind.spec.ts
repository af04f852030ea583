import { extensionOf, kindOf } from "./FileKind.ts";

describe("FileKind", () => {
  it("tells an extension from other dots", () => {
    const names = ["a.JPG", "a.tar.7z", ".bashrc", "Dr. No", "v1.2", "a."];
    expect(names.map(extensionOf)).toEqual(["jpg", "7z", "", "", "", ""]);
  });

  it("goes by the name, unless the entry is no ordinary file", () => {
    const kinds = { "a.png": "image", "a.mp3": "audio", "a.ts": "code", "a.txt": "text", "a.qqq": "other", a: "plain" };
    for (const [name, kind] of Object.entries(kinds)) expect(kindOf({ name })).toBe(kind);
    const others = [{ isFolder: true }, { isSpecial: true }, { link: "broken" }];
    expect(others.map((entry) => kindOf({ name: "a.png", ...entry }))).toEqual(["folder", "special", "broken"]);
  });
});
