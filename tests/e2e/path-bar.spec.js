import { useDrives } from "../support/drives.js";
import { eventually, files, link, percentEncode, sharedWindow } from "../support/index.js";

describe("The path bar", () => {
  const drives = useDrives();
  const app = sharedWindow();
  const field = () => app.view("path").locator("input");
  const completions = async () =>
    (await app.page.locator("[role=option]:visible").allInnerTexts()).map((text) => text.trim());
  const named = (...names) => names.map((name) => jasmine.stringMatching(new RegExp(`${name}/?$`)));

  it("goes to the breadcrumb that is clicked", async () => {
    app.write({ one: { two: { three: {} } } });
    await app.goTo(app.path("one/two/three"));
    await app.view("path").getByRole("button", { name: "one", exact: true }).click();
    await eventually(app.shownPath).toBe(app.path("one"));
  });

  it("edits the path on Ctrl+L, keeps the keys that edit text, and leaves on Escape", async () => {
    await app.show({ a: "kept" });
    await app.select("a");
    await app.press("Control+l");
    expect((await field().inputValue()).replace(/\/$/, "")).toBe(app.folder);
    await app.press("End", "Backspace", "Control+a", "Delete");
    expect(await field().inputValue()).toBe("");
    await app.press("Escape");
    await eventually(() => field().isVisible()).toBeFalse();
    expect([await app.shownPath(), app.tree()]).toEqual([app.folder, { a: "kept" }]);
  });

  it("gives back a path that leads nowhere, to be corrected", async () => {
    await app.enterPath(app.path("typo"));
    await eventually(app.alerts).toContain("typo");
    await eventually(() => field().inputValue()).toBe(app.path("typo"));
    await app.press("Escape");
  });

  it("pastes into a typed path that is still resolving", async () => {
    await app.show({ a: "text", target: {} });
    const drive = drives.served(app.path("net"), { slow: {} });
    // The way to the target leads through a drive that does not answer yet.
    app.write({ detour: link("net/slow/../../target") });
    await eventually(app.names).toEqual(["detour", "net", "target", "a"]);
    await app.copy(["a"]);
    await drive.hang();
    await app.enterPath(app.path("detour"));
    await app.press("Control+v");
    await eventually(() => app.text("panes")).toContain("Opening “detour”…");
    drive.wake();
    await eventually(() => app.tree("target")).toEqual({ a: "text" });
  });

  it("completes folder names with Tab", async () => {
    await app.show({ Photos: {}, Music: {}, ...files("Photo.txt") });
    await app.press("Control+l");
    await field().fill(app.path("Ph"));
    await eventually(completions).toEqual(named("Photos"));
    await app.press("Tab");
    await eventually(() => field().inputValue()).toContain(app.path("Photos"));
    await app.press("Enter");
    await eventually(app.shownPath).toBe(app.path("Photos"));
  });

  it("chooses a completion with the arrows", async () => {
    await app.show({ Photos: {}, Plans: {}, Music: {} });
    await app.press("Control+l");
    await field().fill(app.path("P"));
    await eventually(completions).toEqual(named("Photos", "Plans"));
    await app.press("ArrowDown", "ArrowDown", "Enter");
    await eventually(app.shownPath).toBe(app.path("Plans"));
  });

  for (const [what, spell] of Object.entries({
    "~": (path) => path.replace(app.sandbox.home, "~"),
    "double quotes": (path) => `"${path}"`,
    "single quotes": (path) => `'${path}'`,
    "a trailing slash": (path) => `${path}/`,
    "a trailing space": (path) => `${path} `,
    "a file URL": (path) => `file://${percentEncode(path)}`,
  })) {
    it(`accepts a path with ${what}`, async () => {
      app.write({ "Über uns": {} });
      await app.enterPath(spell(app.path("Über uns")));
      await eventually(app.shownPath).toBe(app.path("Über uns"));
    });
  }

  it("keeps a trailing space that belongs to the name", async () => {
    app.write({ name: {}, "name ": {} });
    await app.enterPath(app.path("name "));
    await eventually(app.shownPath).toBe(app.path("name "));
  });
});
