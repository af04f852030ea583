import { cacheRoot } from "./cacheRoot.ts";

describe("cacheRoot", () => {
  it("follows XDG_CACHE_HOME only where that is absolute", () => {
    const roots = ["/cache", "cache", "", undefined].map((path) => cacheRoot("linux", { XDG_CACHE_HOME: path }, "/h"));
    expect(roots).toEqual(["/cache/thumbnails", ...Array(3).fill("/h/.cache/thumbnails")]);
  });

  it("is the program's own on macOS and Windows", () => {
    expect(cacheRoot("darwin", {}, "/h")).toBe("/h/Library/Caches/file-explorer/thumbnails");
    expect(cacheRoot("win32", {}, "C:\\h")).toBe("C:\\h\\AppData\\Local\\File Explorer\\thumbnails");
  });
});
