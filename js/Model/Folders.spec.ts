import { foldersFor } from "./Folders.ts";

describe("foldersFor", () => {
  it("honours XDG variables on Linux, unless they are relative", () => {
    const { config, state } = foldersFor("linux", { XDG_CONFIG_HOME: "/c", XDG_STATE_HOME: "relative" }, "/h");
    expect([config, state]).toEqual(["/c/file-explorer", "/h/.local/state/file-explorer"]);
  });

  it("uses the Library on macOS", () => {
    expect(foldersFor("darwin", {}, "/Users/u").config).toBe("/Users/u/Library/Application Support/file-explorer");
  });

  it("lets the settings roam on Windows, but not the journal", () => {
    const { config, state } = foldersFor("win32", { APPDATA: "R:\\roam" }, "C:\\u");
    expect([config, state]).toEqual(["R:\\roam\\File Explorer", "C:\\u\\AppData\\Local\\File Explorer"]);
  });
});
