import { fileUri, pathOfUri, urisIn } from "./FileUri.ts";

describe("A file's address", () => {
  it("gives back every name", () => {
    for (const path of ["/", "/a b/#?%41", "/é\r\n", "/stray\udcff", "/.../a."]) {
      expect(pathOfUri(fileUri(path), "box")).toBe(path);
    }
  });

  it("is read in each form that programs write", () => {
    for (const uri of ["file:/a/b", "FILE:///a/b/", "file://localhost/a//b", "file://BOX/a/b"]) {
      expect(pathOfUri(uri, "box")).withContext(uri).toBe("/a/b");
    }
  });

  it("is refused unless it plainly names something here", () => {
    for (const uri of [
      "file://other/a",
      "file://other",
      "smb://box/a",
      "/a",
      "file:a",
      "file:///a%00",
      "file:///a/%2E%2E/b",
    ]) {
      expect(pathOfUri(uri, "box")).withContext(uri).toBeUndefined();
    }
  });

  it("is found in a list with comments and either line end", () => {
    expect(urisIn("# note\r\nfile:///a\r\n\nfile:///b\n\0")).toEqual(["file:///a", "file:///b"]);
  });
});
