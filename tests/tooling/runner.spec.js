import { join } from "node:path";
import { ROOT } from "../../tools/paths.js";
import { run } from "../support/processes.js";
import { Sandbox } from "../support/sandbox.js";
import { writeTree } from "../support/tree.js";

const PASSING = 'it("passes", () => expect(1).toBe(1));';

describe("The test runner", () => {
  let sandbox;
  beforeAll(() => (sandbox = new Sandbox()));
  afterAll(() => sandbox.remove());

  async function runOn(tree, ...args) {
    const root = writeTree(sandbox.newFolder(), tree);
    const command = [join(ROOT, "tests", "run.js"), `--root=${root}`, ...args];
    const { code, stdout } = await run(process.execPath, command, { env: sandbox.env });
    return { code, stdout, total: stdout.trimEnd().split("\n").at(-1) };
  }
  const inWindow = (source, ...args) => runOn({ js: { "a.spec.ts": source } }, "unit", ...args);
  const inNode = (source, ...args) => runOn({ tests: { engine: { "a.spec.ts": source } } }, "engine", ...args);

  it("passes, and names what it skipped", async () => {
    const { code, stdout, total } = await inNode(`${PASSING} it("needs a mount", () => pending("not root"));`);
    expect([code, total]).toEqual([0, "1 passed, 0 failed, 1 skipped"]);
    expect(stdout).toContain("needs a mount: not root");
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
