import { I18nService } from "./I18nService.ts";

describe("I18nService", () => {
  it("switches, tells and remembers a supported locale, and refuses any other", () => {
    const [remember, listener] = [jasmine.createSpy(), jasmine.createSpy()];
    const i18n = new I18nService("en-US", remember).on("update", listener);
    for (const tag of ["xx", "", "__proto__"]) expect(() => (i18n.locale = tag)).toThrowError(RangeError);
    expect(i18n.translate("command.copy")).toBe("Copy");
    i18n.locale = "de-DE";
    expect(i18n.translate("command.copy")).toBe("Kopieren");
    expect(remember).toHaveBeenCalledOnceWith("de-DE");
    expect(listener).toHaveBeenCalledTimes(1);
  });

  it("writes sizes and dates as the current locale does", () => {
    const i18n = new I18nService("en-US");
    const samples = () => [...[0, 999, 1500, 2.5e12].map((size) => i18n.formatSize(size)), i18n.formatDate(time)];
    const time = new Date(2024, 2, 5, 14, 7).getTime();
    expect(samples()).toEqual(["0 B", "999 B", "1.5 kB", "2.5 TB", jasmine.stringMatching(/^Mar 5, 2024, 2:07\sPM$/)]);
    i18n.locale = "de-DE";
    expect(samples()).toEqual(["0 B", "999 B", "1,5 kB", "2,5 TB", "05.03.2024, 14:07"]);
    expect(i18n.formatDate(1e20)).toBe("");
  });

  it("uses plurals, and keeps a name as visible text", () => {
    const i18n = new I18nService("en-US");
    expect(i18n.translate("status.counts", { folders: 1, files: 1200, hidden: 0 })).toBe("1 folder, 1,200 files");
    expect(i18n.explain({ code: "not-empty", path: "/x/<b>{a}'\n" })).toContain("<b>{a}'␊");
  });
});
