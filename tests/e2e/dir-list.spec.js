import { eventually, files, sharedWindow } from "../support/index.js";

describe("The folder tree", () => {
  const app = sharedWindow();
  const ITEMS = "[data-bind=dirList] [role=treeitem]";
  const items = () => app.attributes(ITEMS, "data-file");
  const item = (name) => app.page.locator(`${ITEMS}[data-file="${name}"]:visible`);

  it("lists .. and the subfolders, and follows the disk", async () => {
    await app.show({ b10: {}, b9: {}, ".hidden": {}, ...files("file") });
    await eventually(items).toEqual(["..", "b9", "b10"]);
    app.write({ a: {} });
    await eventually(items).toEqual(["..", "a", "b9", "b10"]);
  });

  it("shows a great many subfolders that come at once", async () => {
    const names = Array.from({ length: 1500 }, (_, i) => `folder ${i + 1}`);
    await app.show({ many: Object.fromEntries(names.map((name) => [name, {}])) });
    await item("many").locator(".twisty").click();
    await eventually(async () => (await items()).slice(0, 4)).toEqual(["..", "many", "folder 1", "folder 2"]);
    expect(await item("folder 1").getAttribute("aria-setsize")).toBe("1500");
  });

  it("goes where it is clicked", async () => {
    await app.show({ a: { inner: {} } });
    await item("a").click();
    await eventually(app.shownPath).toBe(app.path("a"));
    await eventually(items).toEqual(["..", "inner"]);
    await item("..").click();
    await eventually(app.shownPath).toBe(app.folder);
  });

  it("expands and collapses a folder in place", async () => {
    await app.show({ a: { inner: { deep: {} } }, b: {} });
    await item("a").locator(".twisty").click();
    await item("inner").locator(".twisty").click();
    await eventually(items).toEqual(["..", "a", "inner", "deep", "b"]);
    expect([await item("a").getAttribute("aria-expanded"), await app.shownPath()]).toEqual(["true", app.folder]);

    await item("a").locator(".twisty").first().click();
    await eventually(items).toEqual(["..", "a", "b"]);
    await item("a").locator(".twisty").click();
    await item("inner").click();
    await eventually(app.shownPath).toBe(app.path("a/inner"));
  });

  it("has no .. at the root", async () => {
    await app.goTo("/");
    await eventually(items).toContain("etc");
    expect(await items()).not.toContain("..");
    expect(await app.view("up").isDisabled()).toBeTrue();
  });
});
