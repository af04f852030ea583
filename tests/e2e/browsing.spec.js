import { chmodSync, renameSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { BOUND_BY_PERMISSIONS, eventually, files, link, numberedFiles, sharedWindow } from "../support/index.js";

describe("Browsing", () => {
  const app = sharedWindow({ command: BOUND_BY_PERMISSIONS });
  const shown = () => app.shownPath();

  it("enters a folder by double click and by Enter, and leaves by Backspace, Alt+Up and the button", async () => {
    await app.show({ a: { b: { c: files("inside") } } });
    await app.doubleClick("a");
    await app.select("b");
    await app.press("Enter");
    await app.doubleClick("c");
    await eventually(app.names).toEqual(["inside"]);

    await app.press("Backspace");
    await eventually(shown).toBe(app.path("a/b"));
    await app.press("Alt+ArrowUp");
    await eventually(shown).toBe(app.path("a"));
    await app.view("up").click();
    await eventually(shown).toBe(app.folder);
  });

  it("goes back and forward, by keys and by buttons", async () => {
    await app.show({ a: {}, b: {} });
    await app.goTo(app.path("a"));
    await app.goTo(app.path("b"));
    await app.press("Alt+ArrowLeft");
    await eventually(shown).toBe(app.path("a"));
    await app.view("back").click();
    await eventually(shown).toBe(app.folder);
    await app.press("Alt+ArrowRight");
    await eventually(shown).toBe(app.path("a"));
    await app.view("forward").click();
    await eventually(shown).toBe(app.path("b"));
    await eventually(() => app.view("forward").isDisabled()).toBeTrue();
  });

  it("follows a link to a folder", async () => {
    await app.show({ real: files("inside"), shortcut: link("real") });
    await app.doubleClick("shortcut");
    await eventually(app.names).toEqual(["inside"]);
  });

  it("stays where it was, and says why, when a folder cannot be opened", async () => {
    await app.show({ here: "", loop: link("loop") });
    for (const name of ["missing", "loop/inside"]) {
      await app.enterPath(app.path(name));
      await eventually(app.alerts).toContain(basename(name));
      expect([await shown(), await app.names()]).toEqual([app.folder, ["here", "loop"]]);
      await app.press("Escape");
    }
  });

  it("never shows a folder that it may not read as empty", async () => {
    await app.show({ locked: files("secret") });
    chmodSync(app.path("locked"), 0);
    await app.doubleClick("locked");
    await eventually(app.alerts).toMatch(/permission.*locked|locked.*permission/is);
    expect([await shown(), await app.names()]).toEqual([app.folder, ["locked"]]);
  });

  it("follows what other programs add, change, rename and remove", async () => {
    await app.show(files("grows", "old", "removed"));
    const emptySize = await app.cell("grows", "size");
    app.write({ added: "", grows: "x".repeat(5000) });
    renameSync(app.path("old"), app.path("renamed"));
    rmSync(app.path("removed"));
    await eventually(app.names).toEqual(["added", "grows", "renamed"]);
    await eventually(() => app.cell("grows", "size")).not.toBe(emptySize);
  });

  it("keeps the selection, the scroll position and an open rename field while another program writes", async () => {
    await app.show(numberedFiles(200));
    await app.select("file 1");
    await app.press("End", "ArrowUp");
    await eventually(app.selected).toEqual(["file 199"]);
    await app.press("F2");
    await app.renameField().fill("half typed");
    const top = async () => (await (await app.row("file 199")).boundingBox()).y;
    const before = await top();

    for (let i = 1; i <= 3; i++) {
      app.write(files(`a ${i}`));
      await eventually(app.count).toBe(200 + i);
    }
    await eventually(top).toBeCloseTo(before, 0);
    expect(await app.selected()).toEqual(["file 199"]);
    await app.page.keyboard.type("!");
    expect(await app.renameField().inputValue()).toBe("half typed!");
    await app.press("Escape");
  });

  it("moves to the nearest parent, with a notice, when the shown folder is removed", async () => {
    app.write({ doomed: { below: {} } });
    await app.goTo(app.path("doomed/below"));
    rmSync(app.path("doomed"), { recursive: true });
    await eventually(shown).toBe(app.folder);
    await eventually(() => app.page.locator("[role=alert], [role=status]").allInnerTexts()).toContain(
      jasmine.stringMatching(/doomed|below/),
    );
  });

  it("counts the items, adds up the selection and shows free space", async () => {
    await app.show({ folder: {}, other: {}, a: "x".repeat(100), b: "x".repeat(250), c: "" });
    await eventually(() => app.text("counts")).toMatch(/\b5\b|\b2\b.*\b3\b/);
    await app.select("a", "b");
    await eventually(() => app.text("selection")).toMatch(/\b2\b.*\b350\sB/i);
    await eventually(() => app.text("freeSpace")).toMatch(/\d\s[kMGT]i?B/);
  });
});
