import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/paths.js";

const DATA = join(ROOT, "js", "Data");
const filesOf = (locale) => readdirSync(join(DATA, locale)).filter((name) => name !== "index.ts");
const read = (locale, name) => readFileSync(join(DATA, locale, name), "utf8");
const locales = readdirSync(DATA).filter((name) => !name.endsWith(".ts"));

describe("The files of a dictionary", () => {
  for (const locale of locales) {
    it(`are all part of ${locale}, and define no key twice`, () => {
      expect(filesOf(locale)).toEqual(filesOf("en-US"));
      const index = read("en-US", "index.ts");
      expect(filesOf(locale).filter((name) => !index.includes(`"./${name}"`))).toEqual([]);
      const keys = filesOf(locale).flatMap((name) => read(locale, name).match(/(?<=^ {2}")[^"]+(?=":)/gm) ?? []);
      expect(keys).toContain("app.name");
      expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([]);
    });
  }
});
