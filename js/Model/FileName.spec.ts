import { encodeBytes } from "./Bytes.ts";
import { checkName, numberedNames, splitExtension } from "./FileName.ts";

function firstNames(name, numbering = {}) {
  const names = numberedNames(name, numbering);
  return [names.next().value, names.next().value, names.next().value];
}

describe("checkName", () => {
  it("accepts on Linux whatever the system does", () => {
    for (const name of ["a", "-rf", "a\nb", "<b>", "con", "a.", "\udcff", "\\", "x".repeat(255)])
      expect(checkName(name, "linux")).withContext(name).toBeUndefined();
  });

  it("names the problem", () => {
    const problems = ["", "..", "a/b", "a\0", "ä".repeat(128)].map((name) => checkName(name, "linux"));
    expect(problems).toEqual(["empty", "reserved", "slash", "forbidden-character", "too-long"]);
  });

  it("knows the rules of Windows", () => {
    const problems = ["NUL.txt", "a\\b", "a?", "a.", "a ", "ä".repeat(255), "console"].map((name) =>
      checkName(name, "win32"),
    );
    const forbidden = "forbidden-character";
    expect(problems).toEqual(["reserved", "slash", forbidden, forbidden, forbidden, undefined, undefined]);
  });
});

describe("splitExtension", () => {
  it("knows double extensions, dot files and dots within a sentence", () => {
    expect(splitExtension("a.b.txt")).toEqual(["a.b", ".txt"]);
    expect(splitExtension("a.tar.gz")).toEqual(["a", ".tar.gz"]);
    expect(splitExtension(".config.json")).toEqual([".config", ".json"]);
    for (const name of [".bashrc", "a", "a.", "Dr. No", "..a"]) expect(splitExtension(name)).toEqual([name, ""]);
  });
});

describe("numberedNames", () => {
  it("numbers before the extension, and at the end of a folder's name", () => {
    expect(firstNames("a.tar.gz")).toEqual(["a.tar.gz", "a (2).tar.gz", "a (3).tar.gz"]);
    expect(firstNames("v1.2", { isFolder: true })[1]).toBe("v1.2 (2)");
  });

  it("counts on from a number, but not from a year", () => {
    expect(firstNames("a (7).txt")[1]).toBe("a (8).txt");
    expect(firstNames("Film (1999).mkv")[1]).toBe("Film (1999) (2).mkv");
  });

  it("stays within 255 bytes and cuts between characters", () => {
    expect(firstNames(`${"😀".repeat(62)}abc.txt`)[1]).toBe(`${"😀".repeat(61)} (2).txt`);
    expect(encodeBytes(firstNames(`a.${"x".repeat(253)}`)[1]).length).toBe(255);
  });
});
