import { LOCALES, matchLocale, systemLocale } from "./Locale.ts";

describe("Locale", () => {
  it("matches every common spelling", () => {
    for (const tag of ["de", "DE", "de-CH", "de_AT.UTF-8", "de_DE@euro"]) expect(matchLocale(tag)).toBe("de-DE");
    for (const locale of LOCALES) expect(matchLocale(`${locale.replace("-", "_")}.UTF-8`)).toBe(locale);
    for (const tag of ["", "d", "xx_DE"]) expect(matchLocale(tag)).toBeUndefined();
  });

  it("follows the environment as gettext does, and the system's list without one", () => {
    const german = [{}, { LC_ALL: "", LANG: "de_AT.UTF-8" }, { LANGUAGE: "xx:de", LANG: "en_US" }];
    const english = [{ LC_ALL: "en_GB", LANG: "de" }, { LANG: "C.UTF-8", LANGUAGE: "de" }, { LANG: "xx_XX" }];
    for (const env of german) expect(systemLocale(env, ["xx", "de-CH"])).toBe("de-DE");
    for (const env of english) expect(systemLocale(env, ["de"])).toBe("en-US");
  });
});
