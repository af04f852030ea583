import { LAUNCHER } from "../../tools/paths.js";
import { eventually, files, numberedFiles, ownWindow, percentEncode, run, sharedWindow } from "../support/index.js";

describe("A second launch", () => {
  const app = sharedWindow();
  const again = async (...args) => {
    const { code, stderr } = await run(process.execPath, [LAUNCHER, ...args], { env: app.env, cwd: app.folder });
    expect(code).withContext(stderr).toBe(0);
  };
  const hasKeyboard = async () =>
    Number(await app.desktop.xdotool("getactivewindow")) === Number(await app.desktop.window());

  it("opens each path as a tab, however it is spelt", async () => {
    const names = ["a b", "c,d", `"e" 'f'`, "g\nh", "-i", "--explorer-open=j", "%41", "k.js", "caf\udce9"];
    app.write(Object.fromEntries(names.map((name) => [name, {}])));
    const before = (await app.tabs()).length || 1;
    await again("--", ...names.slice(0, -2), "./-i/../k.js/", `file://${percentEncode(app.path(names.at(-1)))}`);
    await eventually(app.tabs).toHaveSize(before + names.length);
    for (const name of names) {
      await app.untilShown(app.path(name));
      await app.press("Control+Tab");
    }
    expect(await app.desktop.windows()).toHaveSize(1);
  });

  it("selects files in one tab on their folder, and runs no script", async () => {
    app.write({ ...files("a", "b"), "z.js": 'require("fs").writeFileSync(__dirname + "/ran", "")' });
    await again("z.js", "b");
    await eventually(app.selected).toEqual(["b", "z.js"]);
    expect([await app.shownPath(), app.tree().ran]).toEqual([app.folder, undefined]);
  });

  it("takes more paths than fit in one message to the window", async () => {
    const tree = numberedFiles(800);
    app.write(tree);
    await again(...Object.keys(tree));
    await eventually(() => app.text("selection")).toContain("800");
    expect(await app.alerts()).toBe("");
  });

  it("with no path only brings back the minimised window, as large as it was", async () => {
    const tabs = await app.tabs();
    await app.view("maximize").click();
    await eventually(() => app.desktop.state()).toBe("maximized");
    await app.view("minimize").click();
    await eventually(() => app.desktop.state()).toBe("minimized");
    await again();
    await eventually(() => app.desktop.state()).toBe("maximized");
    await eventually(hasKeyboard).toBe(true);
    expect(await app.tabs()).toEqual(tabs);
    await app.view("unmaximize").click();
  });

  it("brings the window before the user from another workspace", async () => {
    await app.desktop.xdotool("set_num_desktops", 2, "set_desktop", 1);
    await eventually(() => app.desktop.xdotool("get_desktop")).toBe("1\n");
    try {
      await again(".");
      await eventually(hasKeyboard).toBe(true);
      const own = await app.desktop.xdotool("get_desktop_for_window", await app.desktop.window());
      expect(await app.desktop.xdotool("get_desktop")).toBe(own);
    } finally {
      await app.desktop.xdotool("set_num_desktops", 1);
    }
  });
});

describe("Launches at the same moment", () => {
  const app = ownWindow();

  it("end in one window that has the paths of all", async () => {
    app.write({ a: {}, b: {}, c: {} });
    const others = 'while [ ! -L "$lock" ]; do sleep 0.01; done; "$1" "$2" b & "$1" "$2" c';
    const script = `lock=$XDG_CONFIG_HOME/file-explorer/SingletonLock; (${others}) & exec "$@"`;
    await app.start({ command: ["sh", "-c", script, "sh", process.execPath, LAUNCHER], args: ["a"], cwd: app.folder });
    await eventually(async () => (await app.tabs()).map((tab) => tab.replace(/[[\]]/g, "")).sort()).toEqual([..."abc"]);
    expect(await app.desktop.windows()).toHaveSize(1);
  });
});
