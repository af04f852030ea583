import { eventually, file, files, ownWindow, sharedWindow } from "../support/index.js";

const pageLanguage = (app) => app.page.evaluate(() => document.documentElement.lang);

describe("Switching the language", () => {
  const app = sharedWindow();
  afterEach(() => app.view("langSelector").selectOption("en-US"));

  it("offers English and German", async () => {
    const tags = await app.view("langSelector").evaluate((select) => [...select.options].map(({ value }) => value));
    expect(tags).toEqual(jasmine.arrayContaining(["en-US", "de-DE"]));
  });

  it("changes labels, sizes, dates and types at once", async () => {
    await app.show({ folder: {}, a: file("x".repeat(1536), { modified: new Date(2019, 2, 14, 15, 30) }) });
    await eventually(() => app.cell("a", "size")).toMatch(/^1\.5/);
    expect(await app.cell("a", "modified")).toMatch(/(Mar |3\/)14/);
    const counts = await app.text("counts");

    await app.view("langSelector").selectOption("de-DE");
    await eventually(() => app.cell("a", "size")).toMatch(/^1,5/);
    expect(await app.cell("a", "modified")).toMatch(/^14\./);
    expect(await app.cell("folder", "type")).toBe("Ordner");
    expect(await app.header("size").innerText()).toContain("Größe");
    expect(await app.text("counts")).not.toBe(counts);
    expect(await app.text("freeSpace")).toMatch(/frei|verfügbar/);
    expect(await pageLanguage(app)).toBe("de-DE");
  });

  it("changes every tooltip and accessible name of a control", async () => {
    await app.show({});
    const CONTROLS =
      "[data-bind=titlebar] button:not([data-bind=path] *), [data-bind=langSelector], [role=grid], [role=tree]";
    const read = (controls) => controls.flatMap(({ title, ariaLabel }) => [title, ariaLabel]).filter(Boolean);
    const labels = () => app.page.locator(CONTROLS).evaluateAll(read);
    const english = await labels();
    expect(await app.view("close").getAttribute("title")).toMatch(/^Close/);

    await app.view("langSelector").selectOption("de-DE");
    await eventually(async () => (await labels()).filter((label) => english.includes(label))).toEqual([]);
    expect(await app.view("close").getAttribute("title")).toMatch(/schließen/i);
  });

  it("changes the context menu", async () => {
    await app.show(files("a"));
    await app.view("langSelector").selectOption("de-DE");
    const menu = await app.menu("a");
    await menu.dismiss();
    expect(menu.labels).toEqual(jasmine.arrayContaining(["Öffnen", "Kopieren", "Einfügen", "Umbenennen"]));
  });

  it("keeps the selection, and sorts umlauts with their letters", async () => {
    await app.show(files("Zebra", "Äpfel", "Birne"));
    await app.select("Birne");
    await app.view("langSelector").selectOption("de-DE");
    await eventually(() => pageLanguage(app)).toBe("de-DE");
    await eventually(app.names).toEqual(["Äpfel", "Birne", "Zebra"]);
    await eventually(app.selected).toEqual(["Birne"]);
  });
});

describe("The language at the start", () => {
  const app = ownWindow();
  const language = () => app.view("langSelector").inputValue();

  it("is the system's however LANG spells it, until another is chosen, and --lang overrides that", async () => {
    const env = { LANG: "de_AT.UTF-8" };
    await app.start({ env });
    expect([await language(), await pageLanguage(app)]).toEqual(["de-DE", "de-DE"]);
    await app.view("langSelector").selectOption("en-US");
    expect(await app.quit()).toBe(0);

    await app.start({ env });
    expect(await language()).toBe("en-US");
    await app.stop();

    await app.start({ args: ["--lang=de"] });
    expect(await language()).toBe("de-DE");
  });

  it("is English under LANG=C, where names that are not ASCII still open", async () => {
    app.write(files("Größe.txt"));
    await app.start({ env: { LANG: "C" } });
    expect(await language()).toBe("en-US");
    await app.doubleClick("Größe.txt");
    await eventually(app.opened).toEqual([app.path("Größe.txt")]);
  });
});
