import { FuzzyIndex } from "./FuzzyMatch.ts";

describe("FuzzyIndex", () => {
  const TEXTS = [
    ...["Paste into This Folder", "New Folder", "Delete Permanently…", "Delete", "Rename", "Préférences", "Größe"],
    ...["Создать папку", "Тёмная тема", "新しいフォルダー", "新建文件夹", "أَظْهِر الملفات", "𠮷野家", "🎉", "a-b", "c++"],
  ];
  const search = (query, texts = TEXTS) => new FuzzyIndex(texts, (text) => text).search(query);
  const FIRST = {
    "a slip of the finger": { renmae: "Rename", "new foldr": "New Folder" },
    "abbreviations, and words in any order": { nwfldr: "New Folder", "folder new": "New Folder" },
    "Latin letters without their accents": { PREFERENCES: "Préférences", grosse: "Größe" },
    Russian: { "созд пап": "Создать папку", ТЕМНАЯ: "Тёмная тема" },
    "Japanese, in either kana": { ふぉるだ: "新しいフォルダー", ﾌｫﾙﾀﾞ: "新しいフォルダー", 𠮷野: "𠮷野家" },
    Chinese: { 文件夹: "新建文件夹", 新文件: "新建文件夹" },
    "Arabic without its signs": { اظهر: "أَظْهِر الملفات", ملفات: "أَظْهِر الملفات" },
    "signs, which are no operators": { "🎉": "🎉", "++": "c++", '"rename': "Rename", "new -folder": "New Folder" },
  };

  for (const [what, cases] of Object.entries(FIRST)) {
    it(`understands ${what}`, () => {
      for (const [query, text] of Object.entries(cases)) expect(search(query)[0]).withContext(query).toBe(text);
    });
  }

  it("puts a text that is the query before one that only begins with it", () => {
    expect(search("delete")).toEqual(["Delete", "Delete Permanently…"]);
  });

  it("finds nothing for what is not there, however long or odd", () => {
    for (const query of ["zzz", "(", "\\", "\udc80", "a ".repeat(500) + "z", "a".repeat(22) + "zz", "a a a a z"]) {
      expect(search(query, ["a".repeat(255)])).toEqual([]);
    }
  });
});
