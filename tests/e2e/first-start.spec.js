import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { eventually, Explorer, files, needs, run, slowIt, until, writeTree, slowDescribe } from "../support/index.js";
import { Desktop } from "../support/desktop.js";
import { installInto } from "../support/installation.js";
import { launch } from "../support/launch.js";
import { kill, start, stop } from "../support/processes.js";
import { RUNTIME, UNTUNED_FLAGS } from "../support/runtime.js";
import { Sandbox } from "../support/sandbox.js";

const OFFICIAL = "nw 0.117.0";
const REPACK = "@nwjs-binaries/linux-x64 0.87.0-sdk";
/** Stands in for a runtime that works. It gets none of the repack's tuning. */
const WORKING = `'${RUNTIME}' "$@"`;
const TRIAL_PATIENCE_MS = 50_000;

/** What the launcher said, without the runtime's own messages. */
const warnings = ({ output }) => (output.match(/^file-explorer: .*/gm) ?? []).join("\n");

/** A user with an installed program, whose official runtime is a shell script. */
class Machine {
  sandbox = new Sandbox();
  root = this.sandbox.newFolder();
  launcher = installInto(this.root);
  folder = writeTree(this.sandbox.newFolder(), files("a"));
  env = { ...this.sandbox.env, DISPLAY: process.env.DISPLAY, NWJS_BINARY: undefined };
  started = [];

  constructor(script) {
    this.installOfficial("0.117.0", script);
  }

  installOfficial(version, script) {
    const nw = writeTree(join(this.root, "node_modules", "nw"), { "package.json": JSON.stringify({ version }) });
    const release = writeTree(join(nw, `nwjs-v${version}-linux-x64`), {});
    const log = `echo $$ "$@" >> '${this.sandbox.root}/official'`;
    fs.writeFileSync(join(release, "nw"), `#!/bin/sh\n${log}\n${script}\n`, { mode: 0o755 });
  }

  /** A runtime that works, but for what this script does to its threads or its engine. */
  breakWith(name, source) {
    const app = this.sandbox.newFolder();
    installInto(app);
    fs.writeFileSync(
      join(app, "dist", name),
      source.replace("REAL", () => fs.readFileSync(join(app, "dist", name), "utf8")),
    );
    // Without exec, so that the launcher has to end more than its own child.
    this.installOfficial("0.117.0", `shift; set -- '${app}/' "$@"; ${WORKING}`);
  }

  launch(args = [this.folder], env) {
    this.started.push(start(process.execPath, [this.launcher, ...args], { env: { ...this.env, ...env } }));
    return this.started.at(-1);
  }

  /** Each start of the official runtime: its process id and arguments. */
  officialStarts = () => {
    const log = join(this.sandbox.root, "official");
    return fs.existsSync(log) ? fs.readFileSync(log, "utf8").trimEnd().split("\n") : [];
  };

  verdict = (version = "0.117.0") => {
    const path = join(this.env.XDG_STATE_HOME, "file-explorer", "runtimes", `nw-${version}.json`);
    return fs.existsSync(path) ? JSON.parse(fs.readFileSync(path, "utf8")) : undefined;
  };

  untilJudged = (version) => until(() => this.verdict(version), "a verdict", TRIAL_PATIENCE_MS);

  async runtimeInUse() {
    const { stdout } = await run(process.execPath, [this.launcher, "--version"], { env: this.env });
    return /NW\.js: (.*) \(/.exec(stdout)[1];
  }

  /** The windows that show this user's folder. */
  async windows(folder = this.folder) {
    const lines = (await new Desktop(this.env).run("wmctrl", "-l")).split("\n");
    return lines.filter((line) => line.includes(folder.split("/").at(-1))).map((line) => line.split(" ")[0]);
  }

  async dispose() {
    await Promise.all(this.started.map(kill));
    this.sandbox.remove();
  }
}

describe("At the first start, an official runtime", () => {
  const machines = [];
  const machineWith = (script) => machines[machines.push(new Machine(script)) - 1];
  afterEach(() => Promise.all(machines.splice(0).map((machine) => machine.dispose())));

  async function expectFallback(machine, cause) {
    const launcher = machine.launch();
    expect(await machine.untilJudged()).toEqual({ version: 1, works: false, cause });
    await eventually(() => launcher.output).toContain(`${OFFICIAL} is passed over from now on`);
    expect(launcher.output).toContain(`${OFFICIAL} did not come up (${machine.verdict().cause}); using ${REPACK}`);
    await eventually(async () => (await machine.windows()).length).toBe(1);
    expect(fs.existsSync(`/proc/${parseInt(machine.officialStarts()[0])}`)).toBeFalse();
    await stop(launcher);
    expect(launcher.exitCode).toBe(0);
  }

  it("that works is kept, with documented flags only, and is not put on trial again", async () => {
    const machine = machineWith(`exec ${WORKING}`);
    const first = machine.launch(["--minimize", machine.folder]);
    expect(await machine.untilJudged()).toEqual({ version: 1, works: true });
    const [flags] = machine.officialStarts();
    expect(flags.match(/(?<= )--(?!explorer-)\S+/g)).toEqual([
      "--log-level=3",
      "--ozone-platform=x11",
      ...UNTUNED_FLAGS.map((flag) => flag.split(" ")[0]),
    ]);

    const other = machine.sandbox.newFolder();
    const second = machine.launch([other]);
    expect([await second.exited, warnings(second)]).toEqual([0, ""]);
    await eventually(async () => (await machine.windows(other)).length).toBe(1);
    expect(machine.officialStarts().map((line) => line.includes("--explorer-report"))).toEqual([true, false]);
    expect([await machine.runtimeInUse(), warnings(first)]).toEqual([OFFICIAL, ""]);

    // After a crash it has to prove itself again.
    process.kill(parseInt(flags), "SIGKILL");
    expect([await first.exited, machine.verdict()]).toEqual([1, undefined]);
  });

  slowIt("that exits is replaced by the repack until there is a new version", async () => {
    const machine = machineWith("exit 127");
    expect(await machine.runtimeInUse()).toBe(OFFICIAL);
    await expectFallback(machine, "exit 127");
    const later = machine.launch();
    await eventually(async () => (await machine.windows()).length).toBe(1);
    expect([await machine.runtimeInUse(), machine.officialStarts().length, warnings(later)]).toEqual([REPACK, 1, ""]);
    machine.installOfficial("0.118.0", "");
    expect(await machine.runtimeInUse()).toBe("nw 0.118.0");
  });

  it("that exits as if all were well is replaced, and the window says so in the user's language", async () => {
    const machine = machineWith("exit 0");
    const command = [process.execPath, machine.launcher];
    const { launcher, page, browser } = await launch({ command, args: ["--lang=de"], env: machine.env });
    machine.started.push(launcher);
    await eventually(() => page.locator("[data-bind=notices]").innerText()).toContain(`„${OFFICIAL}“ ließ sich`);
    expect(launcher.output).toContain(`${OFFICIAL} ist nicht gestartet (exit 0)`);
    await browser.close();
  });

  slowIt("whose window dies while it starts is replaced", async () => {
    const machine = machineWith("");
    machine.breakWith("app.js", 'process.kill(process.pid, "SIGKILL");');
    await expectFallback(machine, "exit 0");
  });

  slowIt("whose threads fail is replaced, although it shows the first folder", async () => {
    const machine = machineWith("");
    machine.breakWith("reader.js", 'throw new Error("no threads here");');
    await expectFallback(machine, jasmine.stringContaining("its threads failed"));
  });

  slowIt("whose engine dies of starting a thread is replaced", async () => {
    const machine = machineWith("");
    machine.breakWith(
      "engine.js",
      'if (!require("node:worker_threads").isMainThread) process.kill(process.pid, 9);\nREAL',
    );
    await expectFallback(machine, "the process for file operations stopped: SIGKILL");
  });

  // Both wait out the launcher's patience, so they do it side by side.
  slowIt(
    "that hangs, or whose threads hang, is ended and replaced",
    async () => {
      const [deaf, stuck] = [machineWith("trap '' TERM; sleep 600"), machineWith("")];
      stuck.breakWith("reader.js", "setInterval(() => {}, 60_000);");
      await Promise.all([deaf, stuck].map((machine) => expectFallback(machine, "no answer in 20 seconds")));
    },
    90_000,
  );

  it("is not blamed where the repack fails too", async () => {
    const machine = machineWith(`exec ${WORKING}`);
    const launcher = machine.launch([], { DISPLAY: join(machine.sandbox.root, "no-display:0") });
    expect([await launcher.exited, machine.verdict()]).toEqual([1, undefined]);
    expect(launcher.output).toContain("check that the display");
  });

  it("is not blamed when the launch is ended, or only prints something", async () => {
    const machine = machineWith("exec sleep 600");
    for (const arg of ["--help", "--version", "--wrong", "/missing"]) await machine.launch([arg]).exited;
    expect(machine.officialStarts()).toEqual([]);
    const launcher = machine.launch();
    await eventually(() => machine.officialStarts().length).toBe(1);
    await stop(launcher);
    expect([launcher.exitCode, warnings(launcher), machine.verdict()]).toEqual([0, "", undefined]);
  });

  slowIt(
    "is not blamed when the user quits before it has proved itself, nor for a second launch meanwhile",
    async () => {
      const machine = machineWith("");
      machine.breakWith("engine.js", "process.on('message', () => {});");
      const first = machine.launch();
      await eventually(async () => (await machine.windows()).length).toBe(1);
      const other = machine.sandbox.newFolder();
      const second = machine.launch([other]);
      expect([await second.exited, warnings(second)]).toEqual([0, ""]);
      const window = await until(async () => (await machine.windows(other))[0], "the second folder");
      await new Desktop(machine.env).run("wmctrl", "-ic", window);
      expect([await first.exited, warnings(first), machine.verdict()]).toEqual([0, "", undefined]);
    },
  );

  slowIt("is not blamed for losing to a launch at the same moment", async () => {
    // Neither runtime begins until both launches have found no open window.
    const machine = machineWith(`until [ $(wc -l < "$HOME/../official") -gt 1 ]; do sleep 0.05; done; exec ${WORKING}`);
    const both = [machine.launch(), machine.launch()];
    expect(await Promise.race(both.map(({ exited }) => exited))).toBe(0);
    expect((await machine.untilJudged()).works).toBeTrue();
    expect(both.map(warnings)).toEqual(["", ""]);
  });
});

slowDescribe("An installation that another user owns", () => {
  it("starts, although only its owner may run the repack's programs, and its engine works", async () => {
    needs("root");
    const NOBODY = 65534;
    const app = new Explorer();
    try {
      const root = app.sandbox.newFolder();
      // The checkout may lie where nobody else can get at it.
      const place = (from, to) =>
        spawnSync("cp", ["-al", from, to]).status === 0 ||
        execFileSync("cp", ["-a", "-T", "--remove-destination", from, to]);
      const launcher = installInto(root, { place });
      const node = join(root, "node");
      fs.copyFileSync(process.execPath, node);
      app.write(files("a"));
      const { HOME, XDG_RUNTIME_DIR, TMPDIR } = app.sandbox.env;
      for (const folder of [HOME, XDG_RUNTIME_DIR, TMPDIR, app.folder]) fs.chownSync(folder, NOBODY, NOBODY);
      const command = ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups", node, launcher];
      await app.start({ command, env: { NWJS_BINARY: undefined } });
      await app.rename("a", "b");
      await eventually(() => app.tree()).toEqual(files("b"));
    } finally {
      await app.dispose();
    }
  });
});
