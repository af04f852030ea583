import { chmodSync } from "node:fs";
import { useDrives } from "../support/drives.js";
import { BOUND_BY_PERMISSIONS, eventually, files, link, sharedWindow, violationsIn } from "../support/index.js";
import { jobsOf } from "../support/jobs.js";

// Every other screen meets axe-core in the spec of its feature.
describe("Accessibility", () => {
  const drives = useDrives();
  const app = sharedWindow({ command: BOUND_BY_PERMISSIONS });
  const jobs = jobsOf(app);
  const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);

  async function check(screen) {
    await screen.first().waitFor();
    expect(await violationsIn(app))
      .withContext(String(screen))
      .toEqual([]);
  }

  it("holds for the filter, the path field, a refused name and a folder that cannot be read", async () => {
    await app.show({ one: {}, other: {}, ".hidden": "", broken: link("nowhere") });
    await app.press("Control+h");
    await app.rename(".hidden", "a/b");
    await check(app.view("fileList").getByRole("alert"));
    await app.press("Escape", "Control+h", "Control+i");
    await app.view("filter").fill("nothing");
    await app.press("Control+l");
    await app.view("path").locator("input").fill(app.path("o"));
    await check(app.view("path").getByRole("option"));
    await app.goTo(app.path("one"));
    chmodSync(app.path("one"), 0);
    await app.press("F5");
    await check(app.page.getByRole("alert"));
  });

  it("holds for a conflict, a fault, a job and its report, and the history", async () => {
    app.write({ to: { a: "old" } });
    drives.served(app.path("from"), { a: "new" }).faults = { "read a": "EIO" };
    await jobs.transfer([app.path("from", "a")], app.path("to"));
    await check(app.view("incoming"));
    await app.answer("keep-both");
    await check(app.dialog().locator("[data-action=retry]"));
    await app.answer("skip");
    await app.press("Control+Shift+N");
    await app.answer("confirm", "a");
    await check(app.dialog().getByRole("alert"));
    await app.answer("confirm", "made");
    await app.row("made");
    await app.press("Control+Shift+H");
    await eventually(jobs.report).toContain("fault");
    await check(app.view("history").locator("li"));
    await app.press("Control+Shift+H");
  });

  it("holds for the trash and its question", async () => {
    await app.show(files("a"));
    await app.select("a");
    await app.press("Delete");
    await eventually(app.names).toEqual([]);
    await jobs.showTrash();
    await check(await app.row("a"));
    await app.view("trashBar").locator("[data-command=emptyTrash]").click();
    await check(app.dialog());
    await app.answer("cancel");
  });

  it("holds for a running job and a slow folder, whose spinner stands still under reduced motion", async () => {
    const longestMotion = () =>
      app.page.evaluate(() =>
        Math.max(0, ...document.getAnimations().map(({ effect }) => effect.getComputedTiming().activeDuration)),
      );
    const drive = drives.served(app.path("from"), { film: Buffer.alloc(80e6) });
    drive.isSlow = true;
    await jobs.transfer([app.path("from", "film")], app.write({}));
    await check(jobs.card("film"));
    await jobs.control("film", "cancel");
    await jobs.idle();

    await drive.hang();
    await app.enterPath(app.path("from"));
    await eventually(longestMotion).toBe(Infinity);
    await check(app.page.locator(".list-busy"));
    await app.page.emulateMedia({ reducedMotion: "reduce" });
    expect(await longestMotion()).toBeLessThanOrEqual(1);
    expect(await app.page.locator(".list-busy .spinner").isVisible()).toBeTrue();
    await app.page.emulateMedia({ reducedMotion: null });
    await app.press("Escape");
  });

  it("keeps the selection and the cursor visible in forced colours and in high contrast", async () => {
    await app.show(files("a", "b", "c"));
    await app.select("a", "b");
    const [plain, selected, cursor] = await Promise.all(["c", "a", "b"].map(app.row));
    await app.page.emulateMedia({ forcedColors: "active" });
    const fill = await styleOf(selected, "backgroundColor");
    expect(fill).not.toBe(await styleOf(app.page.locator("main"), "backgroundColor"));
    expect(await styleOf(selected, "color")).not.toBe(await styleOf(plain, "color"));
    expect(await styleOf(cursor, "outline")).toBe(`${await styleOf(cursor, "color")} solid 2px`);
    await app.page.emulateMedia({ forcedColors: null, contrast: "more" });
    expect([await styleOf(selected, "boxShadow"), await styleOf(cursor, "outlineWidth")]).toEqual([
      jasmine.stringContaining("inset"),
      "3px",
    ]);
    await app.page.emulateMedia({ contrast: null });
  });
});
