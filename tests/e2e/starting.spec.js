import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../tools/paths.js";
import { eventually, files, numberedFiles, ownWindow, readTree, writeTree } from "../support/index.js";

describe("Starting", () => {
  const app = ownWindow();

  it("with npm start and no path shows the working directory", async () => {
    app.write(files("here"));
    await app.start({
      command: ["npm", "--prefix", ROOT, "start", "--"],
      args: [],
      cwd: app.folder,
    });
    expect(await app.shownPath()).toBe(app.folder);
    await eventually(app.names).toEqual(["here"]);
  });

  it("with a file shows its folder, scrolled to the file, and does not run it", async () => {
    app.write({ ...numberedFiles(200), "z.js": 'require("fs").writeFileSync(__dirname + "/ran", "")' });
    await app.start({ args: ["z.js"], cwd: app.folder });
    await eventually(app.selected).toEqual(["z.js"]);
    expect([await app.shownPath(), app.tree().ran]).toEqual([app.folder, undefined]);
  });

  it("the engine puts no complaint of the runtime's in the terminal", async () => {
    app.write(files("a"));
    await app.start({ debug: false });
    await app.select("a");
    await app.press("Delete");
    await eventually(app.names).toEqual([]);
    expect(app.launcher.output).not.toContain("engine.js");
  });

  it("keeps the runtime's crash reports from piling up, and leaves other files there", async () => {
    const folder = join(dirname(app.settingsPath), "Crash Reports", "completed");
    const reports = Array.from({ length: 9 }, () => randomUUID());
    writeTree(folder, files("mine.dmp", ...reports.flatMap((id) => [`${id}.dmp`, `${id}.meta`])));
    utimesSync(join(folder, "mine.dmp"), 0, 0);
    for (const [index, id] of reports.entries()) utimesSync(join(folder, `${id}.dmp`), index + 1, index + 1);
    await app.start();
    const left = (names) => names.filter((name) => readdirSync(folder).some((file) => file.startsWith(name)));
    await eventually(() => left(reports.slice(0, 4))).toEqual([]);
    expect(left(["mine", ...reports.slice(5)])).toEqual(["mine", ...reports.slice(5)]);
  });

  for (const state of ["maximize", "minimize"]) {
    it(`with --${state} does so`, async () => {
      await app.start({ args: [`--${state}`] });
      await eventually(() => app.desktop.state()).toBe(`${state}d`);
    });
  }

  describe("with settings", () => {
    const settingsFolder = () => dirname(app.settingsPath);

    it("that are damaged sets them aside, says so, and saves anew", async () => {
      writeTree(settingsFolder(), { "settings.json": "{ half" });
      await app.start();
      await eventually(app.alerts).toContain("settings.json");
      const setAside = Object.entries(readTree(settingsFolder())).filter(([name]) => name.includes(".damaged-"));
      expect(setAside.map(([, content]) => content)).toEqual(["{ half"]);
      await app.press("Control+h");
      await eventually(app.settings).toEqual(jasmine.objectContaining({ version: 1, showHidden: true }));
    });

    it("of a newer version leaves them alone", async () => {
      const newer = '{ "version": 99, "future": true }';
      writeTree(settingsFolder(), { "settings.json": newer });
      await app.start();
      await app.view("langSelector").selectOption("de-DE");
      await app.quit();
      expect(readFileSync(app.settingsPath, "utf8")).toBe(newer);
    });
  });
});
