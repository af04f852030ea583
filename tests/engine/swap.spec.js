import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { DIST } from "../../tools/paths.js";
import { kill, outputOf, start } from "../support/processes.js";
import { faultAtRename, OUTER_LAUNCHER, versionIn, writeVersion } from "../support/releases.js";
import { Sandbox } from "../support/sandbox.js";
import { link, readTree, writeTree } from "../support/tree.js";
import "../support/typescript.js";
import { eventually, until } from "../support/wait.js";

const { reportIn } = await import("../../js/Engine/Desktop/Update/marks.ts");
const { tidy } = await import("../../js/Engine/Desktop/Update/tidy.ts");
const { installationOf } = await import("../../js/Model/Installation.ts");

describe("The swap script", () => {
  const sandbox = new Sandbox();
  let root, installation, log;

  const inWork = (...names) => join(installation.work, ...names);
  const started = () => (fs.existsSync(log) ? fs.readFileSync(log, "utf8").trim().split("\n") : []);
  const version = (folder, version, then = "") => {
    const { start, app } = installation;
    const script = `echo ${version} "$@" | tee -a '${log}'; ${then}`;
    writeVersion(folder, { version, script, layout: { start, app }, app: { data: { [`${version}.js`]: "" } } });
  };
  const COMES_UP = () => `mv '${inWork("trial")}' '${inWork("arrived")}'`;
  const launch = async () => (await outputOf(join(root, "file-explorer"), [])).trim();

  function swap({ before = "", ...plan } = {}) {
    const script = join(sandbox.newFolder(), "swap.js");
    fs.writeFileSync(script, before + fs.readFileSync(join(DIST, "swap.js"), "utf8"));
    const whole = { installation, version: "2.0.0", waitFor: [], args: [], patienceMs: 15_000, ...plan };
    const child = start(process.execPath, [script, JSON.stringify(whole)], {
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    child.answer = once(child, "message").then(([message]) => message);
    return child;
  }

  beforeEach(() => {
    root = join(sandbox.newFolder(), "my $tools é");
    log = join(root, "..", "started");
    installation = installationOf("linux", join(root, "current", "package.nw"), "");
    version(installation.live, "1.0.0");
    fs.copyFileSync(OUTER_LAUNCHER, join(root, "file-explorer"));
    fs.chmodSync(join(root, "file-explorer"), 0o755);
  });

  it("waits for the old version to quit, as does a launch meanwhile, and keeps it as the backup", async () => {
    version(inWork("next"), "2.0.0", COMES_UP());
    const old = start("sleep", ["600"]);
    const swapping = swap({ waitFor: [old.pid], args: ["--lang=de"] });
    expect(await swapping.answer).toBe("ready");
    const second = start(join(root, "file-explorer"), ["second"]);
    await until(
      () => fs.readFileSync(`/proc/${second.pid}/task/${second.pid}/children`, "utf8"),
      "the launcher to wait",
    );
    expect([versionIn(installation.live), started()]).toEqual(["1.0.0", []]);
    await kill(old);
    expect(await swapping.exited).toBe(0);
    await eventually(started).toEqual(["2.0.0 --lang=de", "2.0.0 second"]);
    expect(versionIn(inWork("previous"))).toBe("1.0.0");
    expect(reportIn(installation, "2.0.0")).toEqual({ kind: "arrived", version: "2.0.0" });
  });

  it("changes nothing if the old version does not quit, or if there is no new one", async () => {
    fs.mkdirSync(inWork());
    expect((await swap().answer).code).toBe("not-found");
    version(inWork("next"), "2.0.0", COMES_UP());
    const before = readTree(root);
    await swap({ waitFor: [process.pid], patienceMs: 50 }).exited;
    expect([readTree(root), started()]).toEqual([before, []]);
  });

  const failures = {
    crashes: ["kill -SEGV $$", {}],
    "quits without a word": ["exit 0", {}],
    hangs: ['sleep 600 & echo $! > "$0.pid"; wait', { patienceMs: 700 }],
  };
  for (const [how, [then, plan]] of Object.entries(failures)) {
    it(`brings the old version back if the new one ${how}`, async () => {
      version(inWork("next"), "2.0.0", then);
      const before = readTree(installation.live);
      await swap(plan).exited;
      await eventually(() => started().at(-1)).toBe("1.0.0");
      expect(readTree(installation.live)).toEqual(before);
      expect(reportIn(installation, "1.0.0")).toEqual({ kind: "returned", version: "2.0.0" });
      if (!fs.existsSync(inWork("next", "file-explorer.pid"))) return;
      const commandLine = `/proc/${fs.readFileSync(inWork("next", "file-explorer.pid"), "utf8").trim()}/cmdline`;
      await eventually(() => fs.existsSync(commandLine) && fs.readFileSync(commandLine, "utf8")).toBeFalsy();
    });
  }

  const STEPS = [
    "retiring the last backup",
    "backing up",
    "putting the new version in",
    "taking it out again",
    "putting the old one back",
    "marking that",
  ];
  STEPS.forEach((step, index) => {
    it(`leaves the old version to start if it is killed before ${step}`, async () => {
      version(inWork("previous"), "0.9.0");
      version(inWork("next"), "2.0.0", "exit 1");
      expect(await swap({ before: faultAtRename(index + 1) }).exited).toBe("SIGKILL");
      expect(await Promise.all([launch(), launch()])).toEqual(["1.0.0", "1.0.0"]);
      expect(versionIn(installation.live)).toBe("1.0.0");
      expect(reportIn(installation, "1.0.0")?.kind).toBe(index === 0 ? undefined : "returned");
      tidy(installation);
      expect(fs.readdirSync(inWork())).toEqual(index === 0 ? ["previous"] : []);
      expect(fs.readdirSync(root)).toEqual([".update", "current", "file-explorer"]);
    });
  });

  it("lets a version stay that comes up after the script was killed", async () => {
    version(inWork("next"), "2.0.0", '[ "$1" != first ] || kill -KILL $PPID');
    expect(await swap({ args: ["first"] }).exited).toBe("SIGKILL");
    expect(reportIn(installation, "1.0.0")).toBeUndefined();
    expect(reportIn(installation, "2.0.0").kind).toBe("arrived");
    expect(await launch()).toBe("2.0.0");
  });

  const lock = `(() => { throw Object.assign(new Error("locked"), { code: "EBUSY" }); })()`;
  for (const [os, comes] of [
    ["win32", "2.0.0"],
    ["linux", "1.0.0"],
  ]) {
    it(`${os === "win32" ? "waits out a lock on Windows" : "undoes a swap that fails half-way"}`, async () => {
      installation = { ...installation, os };
      version(inWork("next"), "2.0.0", COMES_UP());
      await swap({ before: faultAtRename(2, lock) }).exited;
      await eventually(started).toEqual([comes]);
      expect(versionIn(installation.live)).toBe(comes);
    });
  }

  it("swaps a bundle on macOS", async () => {
    installation = installationOf("darwin", join(root, "A.app/Contents/Resources/app.nw"), "/x/A Helper (Renderer)");
    version(installation.live, "1.0.0");
    version(inWork("next"), "2.0.0", COMES_UP());
    await swap().exited;
    expect([started(), versionIn(join(root, "A.app"), installation.app)]).toEqual([["2.0.0"], "2.0.0"]);
  });

  it("deletes nothing of the user's, wherever in the folder it is", async () => {
    const outside = writeTree(sandbox.newFolder(), { "1.0.0.js": "outside" });
    const beside = { previous: { "a.txt": "a" }, next: { "b.txt": "b" } };
    writeTree(root, beside);
    fs.rmSync(join(installation.live, "package.nw/data"), { recursive: true });
    writeTree(installation.live, { photos: { "c.jpg": "c" }, "package.nw": { "d.txt": "d", data: link(outside) } });
    for (const next of ["2.0.0", "3.0.0"]) {
      version(inWork("next"), next, COMES_UP());
      await swap({ version: next }).exited;
      tidy(installation);
    }
    const [kept] = fs.readdirSync(root).filter((name) => name.startsWith("kept-"));
    expect(readTree(root)).toEqual(jasmine.objectContaining(beside));
    expect(readTree(join(installation.live, "photos"))).toEqual({ "c.jpg": "c" });
    expect(fs.readFileSync(join(installation.live, "package.nw/d.txt"), "utf8")).toBe("d");
    expect(readTree(join(root, kept))).toEqual({ "package.nw": { data: link(outside) } });
    expect(readTree(outside)).toEqual({ "1.0.0.js": "outside" });
    expect([fs.readdirSync(inWork()), versionIn(inWork("previous"))]).toEqual([["previous"], "2.0.0"]);
  });
});
