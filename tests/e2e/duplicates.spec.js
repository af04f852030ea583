import fs from "node:fs";
import { eventually, file, sharedWindow, until, violationsIn } from "../support/index.js";

const ROWS = "[data-bind=fileList] [data-file]";

describe("Find Duplicates", () => {
  const app = sharedWindow();
  const from = (year, content) => file(content, { modified: new Date(year, 0) });
  const [beach, note] = ["beach".repeat(1000), "note"];
  const press = (command) => app.view("duplicatesBar").locator(`[data-command=${command}]`).click();
  const onDisk = () => fs.readdirSync(app.folder, { recursive: true }).filter((name) => name.includes(".")).length;
  const untilListed = (count) => until(async () => (await app.isLoaded()) && (await app.count()) === count, "the rows");

  beforeEach(async () => {
    await app.show({
      "a.txt": from(2020, note),
      "unique.txt": "nope",
      photos: { "old.jpg": from(2010, beach), trip: { "middle.jpg": from(2015, beach) } },
      backup: { "new.jpg": from(2020, beach), "b.txt": from(2010, note) },
    });
    await app.press("Control+Shift+P");
    await app.view("palette").fill("Find Duplicates");
    await app.dialog().getByRole("option", { name: "Find Duplicates" }).click();
    await untilListed(5);
  });

  it("shows the groups by waste, selects by each rule, and trashes as one job", async () => {
    expect(await app.names()).toEqual(["middle.jpg", "new.jpg", "old.jpg", "a.txt", "b.txt"]);
    expect(await app.attributes(`${ROWS}[data-group-first]`, "data-file")).toEqual(["middle.jpg", "a.txt"]);
    expect(await app.cell("middle.jpg", "note")).toMatch(/^3 copies, .*10 kB.* wasted/);
    expect(await app.text("duplicatesBar")).toContain("2 groups");
    await press("keepNewest");
    await eventually(() => app.selected()).toEqual(["middle.jpg", "old.jpg", "b.txt"]);
    expect(await violationsIn(app)).toEqual([]);

    await app.click("old.jpg");
    await press("keepInFolder");
    expect(await app.dialog().locator("input").inputValue()).toBe(app.path("photos"));
    await app.answer("confirm", app.path("photo"));
    await eventually(() => app.alerts()).toContain("None of the copies");
    await app.answer("confirm", app.path("photos"));
    await eventually(() => app.selected()).toEqual(["new.jpg"]);

    await press("keepOldest");
    await eventually(() => app.selected()).toEqual(["middle.jpg", "new.jpg", "a.txt"]);
    expect(onDisk()).toBe(6);
    await press("trashCopies");
    await untilListed(0);
    expect(onDisk()).toBe(3);
    await app.press("Control+z");
    await untilListed(5);
    expect(onDisk()).toBe(6);
  });

  it("refuses by name a choice of every copy, however it is to be removed", async () => {
    await app.select("new.jpg", "a.txt", "b.txt");
    for (const remove of [() => app.press("Delete"), () => app.press("Shift+Delete"), () => press("trashCopies")]) {
      await remove();
      await eventually(() => app.alerts()).toMatch(/no copy of .*a\.txt.* would be left\./);
      await app.dismissNotices();
      await eventually(() => app.alerts()).toBe("");
    }
    expect(onDisk()).toBe(6);
  });

  it("keeps a file whose copy has changed since, with Delete and with Shift+Delete", async () => {
    await app.select("new.jpg", "b.txt");
    app.write({ "a.txt": "edit" });
    await app.press("Delete");
    await eventually(() => app.dialog().innerText()).toMatch(/No other identical copy of .*b\.txt/);
    await app.answer("skip");
    await eventually(() => app.names()).toEqual(["middle.jpg", "old.jpg"]);
    await untilListed(2);

    await app.select("old.jpg");
    await app.press("Shift+Delete");
    await app.dialog().waitFor();
    fs.rmSync(app.path("photos/trip/middle.jpg"));
    await app.answer("confirm");
    await eventually(() => app.dialog().innerText()).toMatch(/No other identical copy of .*old\.jpg/);
    await app.answer("skip");
    await untilListed(0);
    expect([app.tree("backup"), app.tree("photos")]).toEqual([{ "b.txt": note }, { "old.jpg": beach, trip: {} }]);
  });

  it("counts a copy that the filter hides as one that stays", async () => {
    await app.press("Control+i");
    await app.view("filter").fill("b.txt");
    await untilListed(1);
    await press("keepNewest");
    await eventually(() => app.selected()).toEqual(["b.txt"]);
    await app.press("Shift+Delete");
    await app.answer("confirm");
    await eventually(onDisk).toBe(5);
    expect(app.tree()["a.txt"]).toBe(note);
  });
});
