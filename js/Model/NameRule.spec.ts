import { compileRule, NO_CHANGE } from "./NameRule.ts";

const MODIFIED = new Date(2024, 1, 3, 4, 5, 6).getTime();
const apply = (rule, name, isFolder = false) =>
  compileRule({ ...NO_CHANGE, ...rule })({ name, isFolder, modified: MODIFIED }, 2);

describe("A rule for names", () => {
  const regExp = (find, replacement) => ({ find, replacement, isRegExp: true });
  const CASES = {
    "takes plain text literally": [{ find: "(.)", replacement: "$&" }, "a(.)(.)b.txt", "a$&$&b.txt"],
    "ignores case": [{ find: "img", replacement: "x" }, "IMG img", "x x"],
    "finds an accent however it is encoded": [{ find: "é", replacement: "e" }, "\u00e9te\u0301", "ete"],
    "matches case if asked": [{ find: "img", replacement: "x", matchesCase: true }, "IMG img", "IMG x"],
    "fills in groups, and allows everyday escapes": [regExp("(\\d+)\\-(?<w>\\w+)", "$<w> $1"), "12-ab.c", "ab 12.c"],
    "never cuts a character in half": [regExp("^.", ""), "💩a", "a"],
    "leaves the extension alone": [{ letterCase: "upper" }, "a.tar.gz", "A.tar.gz"],
    "changes the extension if asked": [{ letterCase: "lower", includesExtension: true }, "A.JPG", "a.jpg"],
    "capitalises words": [{ letterCase: "title" }, "don't STOP_été 2nd", "Don't Stop_Été 2nd"],
    numbers: [{ template: "{number} {name}", firstNumber: 8, digits: 3 }, "{date}.a", "010 {date}.a"],
    dates: [{ template: "{date}", dateFormat: "YYYYMMDD_hhmmss" }, "a.b", "20240203_040506.b"],
    "keeps stray bytes": [{ letterCase: "upper" }, "caf\udce9.txt", "CAF\udce9.txt"],
    "spells joined bytes as the drive will": [{ find: "-" }, "\udcc3-\udca9", "é"],
    "makes no hidden file of a bare extension": [{ template: "" }, "a.txt", ""],
  };
  for (const [behaviour, [rule, before, after]] of Object.entries(CASES))
    it(behaviour, () => expect(apply(rule, before)).toBe(after));

  it("gives a folder no extension", () => expect(apply({ template: "{name}!" }, "v1.2", true)).toBe("v1.2!"));

  it("refuses a bad pattern", () => expect(() => apply(regExp("(", ""), "a")).toThrowError(SyntaxError));
});
