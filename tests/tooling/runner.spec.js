import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../tools/paths.js";
import { needs } from "../support/needs.js";
import { run } from "../support/processes.js";
import { Sandbox } from "../support/sandbox.js";
import { file, writeTree } from "../support/tree.js";

const SUPPORT = pathToFileURL(join(ROOT, "tests", "support"));
const PASSING = 'it("passes", () => expect(1).toBe(1));';

describe("The test runner", () => {
  let sandbox, env;
  beforeEach(() => (env = { ...sandbox.env, CI: undefined }));
  beforeAll(() => (sandbox = new Sandbox()));
  afterAll(() => sandbox.remove());

  async function runOn(tree, ...args) {
    const root = writeTree(sandbox.newFolder(), tree);
    const command = [join(ROOT, "tests", "run.js"), `--root=${root}`, ...args];
    const { code, stdout } = await run(process.execPath, command, { env });
    return { code, stdout, total: stdout.trimEnd().split("\n").at(-1) };
  }
  const inWindow = (source, ...args) => runOn({ js: { "a.spec.ts": source } }, "unit", ...args);
  const inNode = (source, ...args) => runOn({ tests: { engine: { "a.spec.ts": source } } }, "engine", ...args);

  it("passes, and names what it skipped", async () => {
    const { code, stdout, total } = await inNode(`${PASSING} it("needs a mount", () => pending("not root"));`);
    expect([code, total]).toEqual([0, "1 passed, 0 failed, 1 skipped"]);
    expect(stdout).toContain("Skipped, not root\n    needs a mount\n");
  });

  it("fails on a skip in CI as root", async () => {
    needs("root");
    env.CI = "true";
    const { code, stdout, total } = await inNode(`${PASSING} it("needs a mount", () => pending("no loop device"));`);
    expect([code, total]).toEqual([1, "1 passed, 1 failed"]);
    expect(stdout).toMatch(/needs a mount\n +Skipped.*: no loop device/);
  });

  describe("where dpkg and the path have no packages", () => {
    beforeEach(() => {
      env.PATH = writeTree(sandbox.newFolder(), {
        "dpkg-query": file("#!/bin/sh\necho installed sh", { mode: 0o755 }),
      });
      for (const name of ["find", "rm"]) symlinkSync(`/usr/bin/${name}`, join(env.PATH, name));
    });

    it("skips each spec that needs one, however it comes to, and gives the line to paste", async () => {
      const source = `
        import { describeNeeding, needs } from "${SUPPORT}/needs.js";
        import { run } from "${SUPPORT}/processes.js";
        import { until } from "${SUPPORT}/wait.js";
        ${PASSING}
        it("says so", () => needs("zip", "jdupes"));
        it("waits for its program", () => until(() => run("trash-list", [])));
        describeNeeding(["rsync"], "A suite", () => beforeAll(() => fail("began")));`;
      const { code, stdout, total } = await inNode(source);
      expect([code, total]).toEqual([0, "1 passed, 0 failed, 3 skipped"]);
      expect(stdout).toMatch(/needs zip, jdupes: sudo apt-get install \S+ zip jdupes\n +says so\n/);
      expect(stdout).toMatch(/needs trash-cli: .*\n +waits for its program/);
      expect(stdout).toMatch(/needs rsync: .*\n +A suite \(all of its specs\)/);
      expect(stdout).toMatch(/To install all that is missing:\nsudo apt-get install .* rsync /);
    });

    it("skips the parts that need a display", async () => {
      const { code, stdout } = await inWindow(PASSING);
      expect(code).toBe(0);
      expect(stdout).toMatch(/needs .*xvfb.*: sudo apt-get install .*\n.*files of unit/);
    });
  });

  it("gives specs in the window Node's modules, mock-fs and a home of their own", async () => {
    const { code, total } = await inWindow(`
      import { readdir } from "node:fs/promises";
      import { homedir } from "node:os";
      import mock from "mock-fs";
      it("mocks", async () => {
        mock({ "/mocked": { a: "" } });
        expect([...(await readdir("/mocked").finally(mock.restore))]).toEqual(["a"]);
        expect(homedir()).not.toBe(${JSON.stringify(sandbox.home)});
        expect(nw.Window.get().title).toContain("unit tests");
      });`);
    expect([code, total]).toEqual([0, "1 passed, 0 failed"]);
  });

  it("fails on a failure in the window, and points at its line", async () => {
    const { code, stdout, total } = await inWindow(`${PASSING}\n\nit("fails", () => expect(1).toBe(2));`);
    expect([code, total]).toEqual([1, "1 passed, 1 failed"]);
    expect(stdout).toMatch(/Expected 1 to be 2\.\n.*js\/a\.spec\.ts:3:/);
  });

  it("fails when the window crashes", async () => {
    const { code, stdout, total } = await inWindow(`${PASSING} it("dies", () => { process.kill(process.pid, 9); });`);
    expect([code, total]).toEqual([1, "1 passed, 1 failed"]);
    expect(stdout).toMatch(/dies\n +Crashed/);
  });

  it("fails when a spec hangs", async () => {
    const { code, stdout } = await inNode('it("spins", () => { for (;;); });', "--hang-seconds=1");
    expect(code).toBe(1);
    expect(stdout).toContain("Hung");
  });

  it("fails when a spec does not compile", async () => {
    expect(await inWindow("it(")).toEqual(jasmine.objectContaining({ code: 1, total: "0 passed, 1 failed" }));
  });

  it("fails for each way in which a file can seem to pass", async () => {
    const engine = {
      "exits.spec.js": 'it("exits", () => process.exit(0));',
      "throws.spec.js": `${PASSING} throw new Error("while loading");`,
      "empty.spec.js": "",
      "focused.spec.js": `f${PASSING}`,
      "silent.spec.js": 'it("asserts nothing", () => {});',
      "cleanup.spec.js": `${PASSING} afterAll(() => { throw new Error("afterwards"); });`,
    };
    const { code, stdout, total } = await runOn({ tests: { engine } }, "engine");
    expect([code, total]).toEqual([1, "3 passed, 6 failed"]);
    for (const name of Object.keys(engine)) expect(stdout).toContain(`) tests/engine/${name}: `);
  });

  it("fails when there are no specs, or the filter leaves none", async () => {
    for (const { code, stdout } of [await runOn({}, "unit"), await inNode(PASSING, "no-such-file")]) {
      expect(code).toBe(1);
      expect(stdout).toContain("No specs");
    }
  });
});
