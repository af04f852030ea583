import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/paths.js";
import { eventually, files, hasStrayBytes, namesIn, outputOf, sharedWindow } from "../support/index.js";

const MARKUP = '<img src=x onerror="window.ran=1">';
const NAMES = {
  "bytes that are not UTF-8": "caf\udce9 \udcff.txt",
  "a newline": "two\nlines.txt",
  quotes: `"it's" \\ 100%.txt`,
  markup: MARKUP,
  "a shell command": "$(touch ran); touch ran `touch ran`",
  "a leading dash": "--help",
  "255 bytes": `${"ä".repeat(125)}x.txt`,
};

describe("A name", () => {
  const app = sharedWindow();

  afterEach(async () => {
    expect(await app.page.evaluate(() => [window.ran, document.querySelector("img[src=x]")])).toEqual([
      undefined,
      null,
    ]);
    for (const folder of [app.folder, app.sandbox.home, ROOT]) expect(existsSync(join(folder, "ran"))).toBeFalse();
  });

  for (const [what, name] of Object.entries(NAMES)) {
    it(`with ${what} is listed, opened, copied, renamed, trashed and restored exactly`, async () => {
      await app.show({ [name]: "content", target: {} });
      await eventually(app.names).toEqual(["target", name]);
      await app.doubleClick(name);
      await eventually(app.opened).toEqual([app.path(name)]);

      await app.copy([name]);
      await app.goTo(app.path("target"));
      await app.press("Control+v");
      await eventually(() => app.tree("target")).toEqual({ [name]: "content" });
      await app.rename(name, "plain");
      await eventually(() => app.tree("target")).toEqual({ plain: "content" });

      await app.goTo(app.folder);
      await app.select(name);
      await app.press("Delete");
      await eventually(() => namesIn(app.folder)).toEqual(["target"]);
      // trash-cli decodes a recorded path as UTF-8 and so cannot restore other bytes; the program's own undo must.
      if (hasStrayBytes(name)) await app.press("Control+z");
      else await outputOf("trash-restore", [], { env: app.env, cwd: app.folder, input: "0\n" });
      await eventually(app.tree).toEqual({ [name]: "content", target: { plain: "content" } });
    });
  }

  it("of a folder may be any of these", async () => {
    const names = Object.values(NAMES);
    await app.show(Object.fromEntries(names.map((name) => [name, files("inside")])));
    for (const name of names) {
      await app.doubleClick(name);
      await app.untilShown(app.path(name));
      await eventually(app.names).toEqual(["inside"]);
      await app.press("Backspace");
      await app.untilShown(app.folder);
    }
  });

  it("that is markup stays text in the list, the tree, the path bar, a question and an error", async () => {
    await app.show({ [MARKUP]: { [MARKUP]: {} } });
    expect(await app.cell(MARKUP, "name")).toBe(MARKUP);
    await eventually(() => app.view("dirList").textContent()).toContain(MARKUP);
    await app.copy([MARKUP]);
    await app.goTo(app.path(MARKUP));
    expect(await app.view("path").textContent()).toContain(MARKUP);
    await app.press("Control+v");
    await eventually(app.alerts).toContain(MARKUP);

    await app.copy([MARKUP]);
    await app.goTo(app.folder);
    await app.press("Control+v");
    await eventually(() => app.dialog().textContent()).toContain(MARKUP);
    await app.answer("cancel");
  });

  it("is unchanged by a rename that changes nothing", async () => {
    const names = [NAMES["bytes that are not UTF-8"], NAMES["a newline"]];
    await app.show(files(...names, "last"));
    for (const name of names) {
      await app.select(name);
      await app.press("F2");
      await app.renameField().press("Enter");
    }
    await app.rename("last", "done");
    await eventually(app.tree).toEqual(files(...names, "done"));
  });

  it("cannot disguise itself with control or direction characters", async () => {
    const name = "photo\u202egnp.exe\n";
    await app.show(files(name));
    expect(await app.cell(name, "name")).toMatch(/^photo[^\u202e]+gnp\.exe[^\n]+$/);
  });
});
