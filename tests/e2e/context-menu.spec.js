import { EMPTY_SPACE, eventually, files, png, sharedWindow } from "../support/index.js";

describe("The context menu", () => {
  const app = sharedWindow();
  const PASTE_IMAGE = "Paste image from clipboard";
  const FOR_ITEMS = ["Open", "Show Item in the Folder", "Cut", "Copy", "Rename", "Delete"];
  const ALL = [...FOR_ITEMS, "Paste", PASTE_IMAGE, "New"];

  async function enabledIn(opening) {
    const menu = await opening;
    await menu.dismiss();
    return ALL.filter((label) => menu.enabled.includes(label));
  }

  beforeEach(async () => {
    await app.desktop.setClipboard("no files here");
    await app.show({ folder: {}, ...files("a", "b") });
  });

  it("selects the row it is opened on, and offers what works on it", async () => {
    await app.select("b");
    const menu = await app.menu("a");
    expect(menu.labels).toEqual(jasmine.arrayContaining(ALL));
    expect(await enabledIn(menu)).toEqual([...FOR_ITEMS, "New"]);
    await eventually(app.selected).toEqual(["a"]);
  });

  it("keeps a selection of several, and offers what works on them", async () => {
    await app.select("a", "b");
    const enabled = await enabledIn(app.menu("a"));
    expect(enabled).toEqual(jasmine.arrayContaining(["Rename", "Delete"]));
    expect(enabled).not.toContain("Show Item in the Folder");
    expect(await app.selected()).toEqual(["a", "b"]);
  });

  it("offers nothing that needs an item on empty space", async () => {
    await app.select("a");
    expect(await enabledIn(app.menu(EMPTY_SPACE))).toEqual(["New"]);
  });

  it("offers each kind of paste only while the clipboard holds that kind", async () => {
    await app.copy(["a"]);
    expect(await enabledIn(app.menu(EMPTY_SPACE))).toEqual(["Paste", "New"]);
    await app.desktop.setClipboard(png(2, 2), "image/png");
    const enabled = await enabledIn(app.menu(EMPTY_SPACE));
    expect(enabled).toContain(PASTE_IMAGE);
    await app.desktop.setClipboard("text again");
    expect(await enabledIn(app.menu(EMPTY_SPACE))).toEqual(["New"]);
  });

  it("opens by the Menu key, for the selection", async () => {
    await app.select("folder");
    const menu = await app.menuBy(() => app.desktop.xdotool("key", "Menu"));
    await menu.choose("Open");
    await eventually(app.shownPath).toBe(app.path("folder"));
  });

  it("offers only to edit the text in a text field", async () => {
    await app.desktop.setClipboard("fold");
    await app.press("Control+i");
    const open = () => app.menuBy(() => app.view("filter").click({ button: "right" }));
    const menu = await open();
    expect(menu.labels).toEqual(["Undo", "Cut", "Copy", "Paste", "Select All"]);
    expect(menu.enabled).not.toContain("Copy");
    await menu.choose("Paste");
    await eventually(app.names).toEqual(["folder"]);
    await (await open()).choose("Undo");
    await eventually(app.names).toEqual(["folder", "a", "b"]);
    await app.press("Escape");
  });
});
