import { LOCALES, matchLocale, systemLocale } from "./Locale.ts";

describe("Locale", () => {
  it("matches every common spelling", () => {
    for (const tag of ["de", "DE", "de-CH", "de_AT.UTF-8", "de_DE@euro"]) expect(matchLocale(tag)).toBe("de-DE");
    for (const locale of LOCALES) expect(matchLocale(`${locale.replace("-", "_")}.UTF-8`)).toBe(locale);
    for (const tag of ["", "d", "xx_DE"]) expect(matchLocale(tag)).toBeUndefined();
  });

  it("matches other regions, scripts and encodings", () => {
    const spellings = {
      "fr-FR": ["fr_CA.UTF-8", "fr_BE@euro"],
      "es-ES": ["es_419", "es-MX"],
      "ru-RU": ["ru_UA.KOI8-U"],
      "ja-JP": ["ja", "ja_JP.eucJP"],
      "zh-CN": ["zh", "zh_CN.GB18030", "zh_SG", "zh-Hans", "zh-Hans-HK", "zh_TW.Big5"],
      ar: ["ar_EG", "AR-sa", "ar.UTF-8"],
    };
    for (const [locale, tags] of Object.entries(spellings)) {
      for (const tag of tags) expect([matchLocale(tag), systemLocale({ LANG: tag }, [])]).toEqual([locale, locale]);
    }
    for (const tag of ["arn_CL", "fry", "a"]) expect(matchLocale(tag)).toBeUndefined();
  });

  it("offers Simplified Chinese for Traditional only when the user lists nothing else that it has", () => {
    expect(systemLocale({ LANGUAGE: "zh_TW:en", LANG: "zh_TW.UTF-8" }, [])).toBe("en-US");
    expect(systemLocale({}, ["zh-Hant-HK", "ja"])).toBe("ja-JP");
    expect(systemLocale({}, ["zh-Hans-HK", "ja"])).toBe("zh-CN");
    expect(systemLocale({ LANGUAGE: "zh_HK:xx", LANG: "zh_HK" }, [])).toBe("zh-CN");
  });

  it("follows the environment as gettext does, and the system's list without one", () => {
    const german = [{}, { LC_ALL: "", LANG: "de_AT.UTF-8" }, { LANGUAGE: "xx:de", LANG: "en_US" }];
    const english = [{ LC_ALL: "en_GB", LANG: "de" }, { LANG: "C.UTF-8", LANGUAGE: "de" }, { LANG: "xx_XX" }];
    for (const env of german) expect(systemLocale(env, ["xx", "de-CH"])).toBe("de-DE");
    for (const env of english) expect(systemLocale(env, ["de"])).toBe("en-US");
  });
});
