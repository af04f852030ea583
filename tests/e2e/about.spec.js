import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../tools/paths.js";
import { eventually, files, namesIn, sharedWindow, until, violationsIn, writeTree } from "../support/index.js";

describe("The program", () => {
  const app = sharedWindow();
  const logPath = () => join(app.env.XDG_STATE_HOME, "file-explorer", "errors.log");
  const logged = () => readFileSync(logPath(), "utf8");
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

  async function openAbout() {
    await app.press("Control+Shift+p");
    await app.dialog().locator("input").fill("About File");
    await app.press("Enter");
    await app.view("about").waitFor();
  }

  async function expectReported(text, trace) {
    await eventually(app.alerts).toContain(text);
    await app.page.getByRole("alert").filter({ hasText: text }).getByText("Copy Details").click();
    await app.untilClipboardHolds(text);
    const copied = await app.desktop.clipboard();
    expect(copied).toContain(`File Explorer ${version}, NW.js `);
    expect(copied).toMatch(trace);
    await eventually(logged).toContain(copied);
    app.errors.length = 0;
  }

  it("names its version, runtime, licence and log, and copies them", async () => {
    const { nw, chromium, node } = await app.page.evaluate(() => ({ ...process.versions }));
    await openAbout();
    for (const fact of [version, nw, chromium, node, "MIT", logPath()]) expect(await app.text("about")).toContain(fact);
    await eventually(() =>
      app
        .view("about")
        .locator("img")
        .evaluate((image) => image.naturalWidth),
    ).toBe(128);
    expect(await violationsIn(app)).toEqual([]);
    await app.answer("copy");
    await eventually(() => app.desktop.clipboard()).toContain(`Version: ${version}\nNW.js: ${nw}\n`);
  });

  for (const [where, code] of Object.entries({
    page: "setTimeout(function culprit() { throw new TypeError(text); })",
    promise: "(async function culprit() { throw new TypeError(text); })()",
    "callback from Node": "nw.require('node:fs').stat('/', function culprit() { throw new TypeError(text); })",
  })) {
    it(`shows, logs and copies an error in a ${where}`, async () => {
      await app.page.evaluate(`{ const text = "<b>${where}</b>"; void ${code}; }`);
      await expectReported(`TypeError: <b>${where}</b>`, /at culprit/);
    });
  }

  it("does so for a thread and for the engine", async () => {
    await app.show(files("a"));
    // Each is sent one message that it cannot make sense of.
    const spoil = (module, kind, method) =>
      app.page.evaluate(`{
        const { prototype } = nw.require("node:${module}").${kind};
        const real = prototype.${method};
        prototype.${method} = function (...args) {
          prototype.${method} = real;
          const result = real.apply(this, args);
          (this.send ?? real).call(this, ${module === "worker_threads" ? "null" : '{ type: "start", job: -1 }'});
          return result;
        };
      } 0`);
    await spoil("child_process", "ChildProcess", "spawn");
    await app.select("a");
    await app.press("Control+c");
    await expectReported("TypeError", /engine\.js/);
    await app.dismissNotices();
    await spoil("worker_threads", "Worker", "postMessage");
    await app.press("F5");
    await expectReported("of null", /(reader|tasks)\.js/);
  });

  it("keeps the log small, and shows where it is", async () => {
    writeTree(dirname(logPath()), { "errors.log": "x".repeat(255_900), "errors.old.log": "oldest" });
    await app.page.evaluate(`void Promise.reject(new Error("y".repeat(1e6)))`);
    await until(() => logged().includes("yyy") && app.errors.length > 0, "the entry");
    app.errors.length = 0;
    const logs = namesIn(dirname(logPath())).filter((name) => name.startsWith("errors"));
    expect(logs.map((name) => statSync(join(dirname(logPath()), name)).size > 9000)).toEqual([false, true]);
    await openAbout();
    await app.answer("show-log");
    await eventually(app.selected).toEqual(["errors.log"]);
  });
});
