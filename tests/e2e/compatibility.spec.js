// An earlier version writes the profile, and today's window opens it.
import { join } from "node:path";
import { eachWithWorld } from "../engine/support/World.js";
import { earlierVersion } from "../support/earlier-version.js";
import { eventually, file, files, namesIn, ownWindow, until } from "../support/index.js";
import { jobsOf } from "../support/jobs.js";

const agree = ({ kind, choices }) => (kind === "error" ? "skip" : choices[0]);
const transfer = (kind, sources, destination = "to") => ({ kind, sources, destination });
const pair = { a: "new a", X: { b: "new b", sub: { c: "c" } }, to: {} };
const clash = { ...pair, to: { a: "old a", X: { b: "old b", stays: "stays" } } };
const five = { a: "1", b: "2", c: "3", d: "4", e: "5", to: {} };
const cycle = { kind: "rename-many", sources: ["a", "b", "c"], names: ["b", "c", "a"] };

/** Each is `[files, ...requests]`, and gets a folder of its own. Only the last request is tested. */
const FINISHED = {
  copy: [pair, transfer("copy", ["a", "X"])],
  move: [pair, transfer("move", ["a", "X"])],
  "replace and merge by copy": [clash, transfer("copy", ["a", "X"])],
  "replace and merge by move": [clash, transfer("move", ["a", "X"])],
  link: [pair, transfer("link", ["a"])],
  duplicate: [pair, { kind: "duplicate", sources: ["a", "X"] }],
  trash: [
    { ...pair, "caf\udce9": "latin-1" },
    { kind: "trash", sources: ["a", "X", "caf\udce9"] },
  ],
  restore: [
    { restored: "r" },
    { kind: "trash", sources: ["restored"] },
    { kind: "restore", sources: ["../../home/data/Trash/files/restored"] },
  ],
  "set mode": [{ a: file("a", { mode: 0o600 }) }, { kind: "set-mode", sources: ["a"], mode: 0o044, mask: 0o077 }],
  rename: [pair, { kind: "rename", source: "X", name: "Y" }],
  "rename many": [five, cycle],
  "new folder": [{}, { kind: "create", destination: ".", name: "n", content: "folder", numberIfTaken: true }],
  "new file": [{}, { kind: "create", destination: ".", name: "n", content: Buffer.from("n"), numberIfTaken: true }],
  mirror: [pair, { kind: "mirror", source: "X", sources: ["X/sub"], destination: "to", replaces: [] }],
  duplicates: [
    { a: "same", b: "same" },
    { kind: "trash-duplicates", sources: ["a"], groups: [{ going: ["a"], staying: ["b"] }], isPermanent: false },
  ],
  compress: [pair, { ...transfer("compress", ["X"]), name: "x.zip", format: "zip" }],
  extract: [
    pair,
    { ...transfer("compress", ["X"], "."), name: "x.tar.gz", format: "tar.gz" },
    transfer("extract", ["x.tar.gz"]),
  ],
};

/** Each is killed before its second rename of one of the user's files. */
const INTERRUPTED = {
  copy: [five, transfer("copy", ["a", "b", "c"])],
  move: [five, transfer("move", ["a", "b", "c"])],
  replace: [clash, transfer("copy", ["a"])],
  trash: [five, { kind: "trash", sources: ["a", "b", "c"] }],
  "rename many": [five, cycle],
  undo: [five, transfer("move", ["a", "b", "c"]), { kind: "undo" }],
};

/** These specs run dozens of jobs each, which takes minutes on a busy machine. */
const MANY_JOBS_MS = 240_000;

describe("A profile of an earlier version", () => {
  const app = ownWindow();
  const jobs = jobsOf(app);
  let world, earlier;
  eachWithWorld((fresh) => (world = fresh));
  beforeEach(() => {
    earlier = earlierVersion();
    world.options.script = earlier.engine;
    world.state = join(app.sandbox.env.XDG_STATE_HOME, "file-explorer");
  });

  const start = (options) => app.start({ ...options, env: { XDG_DATA_HOME: join(world.home, "data") } });
  const journals = () => join(world.state, "journal");
  const stateOf = (folder) => ({
    tree: world.read(folder),
    modes: world.shell(`cd '${folder}'; find . -printf '%m %p\\n' | sort`),
  });

  /** Has the earlier engine do all but the last request in a new folder, and returns that one. */
  async function prepare(folder, [tree, ...requests]) {
    const at = (path) => (path.startsWith("/") ? path : join(world.at(folder), path));
    const resolved = requests.map((request) => world.resolve(request, at));
    world.write(tree, folder);
    for (const request of resolved.slice(0, -1)) await world.run(request, agree);
    return resolved.at(-1);
  }

  async function finished(name, steps) {
    const request = await prepare(name, steps);
    const before = stateOf(name);
    const { outcome, notDone, operation } = await world.run(request, agree);
    expect([name, outcome, notDone]).toEqual([name, "done", []]);
    return { folder: name, id: operation.id, done: stateOf(name), undone: before };
  }

  /** The same job is first run to its end in another folder, to learn what finishing must give. */
  async function interrupted(name, steps, recovery, match = "^rename\\S* \\S*/work/") {
    const folder = `${name} to ${recovery}`;
    const { done, undone } = await finished(`${folder}, rehearsed`, steps);
    const request = await prepare(folder, steps);
    await world.inject({ action: "kill", match, at: 2 });
    expect((await world.run(request, agree)).outcome).toBe("died");
    await world.restart();
    const [{ id, state }] = world.engine.history;
    expect(state).toBe("interrupted");
    return { folder, id, recovery, expected: recovery === "finish" ? done : undone };
  }

  /** Opens today's window, puts off the offers of recovery, and gives a way to press the History panel's buttons. */
  async function openHistory() {
    const { history } = world.engine;
    await world.engine.kill();
    await start();
    for (const { state } of history) if (state === "interrupted") await app.answer("cancel");
    await app.press("Control+Shift+H");
    const items = app.view("history").locator("li");
    await eventually(() => app.attributes("[data-bind=history] li", "data-state")).toEqual(
      history.map(({ state }) => state),
    );
    return async ({ id, folder }, action, expected) => {
      const item = items.nth(history.findIndex((operation) => operation.id === id));
      const before = await item.getAttribute("data-state");
      await item.locator(`[data-bind=${action}]`).dispatchEvent("click");
      await until(async () => (await item.getAttribute("data-state")) !== before, `${action} of ${folder}`);
      expect(stateOf(folder)).withContext(`${action} of ${folder}`).toEqual(expected);
    };
  }

  async function expectNoTrouble() {
    await jobs.idle();
    expect([await app.alerts(), await jobs.report(), await jobs.question()]).toEqual(["", "", ""]);
    expect(namesIn(join(world.state, "unfinished"))).toEqual([]);
    expect(namesIn(journals()).filter((name) => !name.endsWith(".jsonl"))).toEqual([]);
  }

  it("keeps its settings, tabs, views and recent folders", async () => {
    app.write({ left: files("a", "b", ".hidden"), right: files("c"), pictures: files("d") });
    await app.start({
      args: [app.path("pictures")],
      command: [process.execPath, earlier.launcher],
      env: { FILE_EXPLORER_DIST: earlier.dist },
    });
    await app.press("Control+2", "Control+t");
    await eventually(async () => (await app.tabs()).length).toBe(2);
    await app.goTo(app.path("left"));
    await app.header("name").click();
    await app.press("Control+h", "Control+=");
    await eventually(app.names).toEqual(["b", "a", ".hidden"]);
    await app.press("F3");
    await eventually(app.tabs).toEqual(["pictures", "[left | left]"]);
    await app.enterPath(app.path("right"));
    await eventually(app.tabs).toEqual(["pictures", "[left | right]"]);
    await app.quit();
    const { window, ...settings } = app.settings();
    expect(settings).toEqual(jasmine.objectContaining({ showHidden: true, zoom: 110 }));

    await app.start({ args: [] });
    await eventually(app.tabs).toEqual(["pictures", "[left | right]"]);
    await eventually(async () => (await app.names()).filter((name) => name !== "c")).toEqual(["b", "a", ".hidden"]);
    await app.view("recent").click();
    await eventually(() => app.text("places")).toMatch(/right\s+left\s+pictures/);
    await app.press("Alt+1");
    await eventually(app.names).toEqual(["d"]);
    expect(await app.header("size").isVisible())
      .withContext("the grid has no columns")
      .toBeFalse();
    expect(await app.alerts()).toBe("");
    await app.quit();
    expect(app.settings()).toEqual(jasmine.objectContaining({ ...settings, ...(window && { window }) }));
  });

  it(
    "lets every kind of operation be undone and redone, and its trash be restored",
    async () => {
      await finished("delete", [pair, { kind: "delete", sources: ["X"] }]);
      await finished("left in the trash", [{ kept: "k" }, { kind: "trash", sources: ["kept"] }]);
      const operations = [];
      for (const [name, steps] of Object.entries(FINISHED)) operations.push(await finished(name, steps));
      const undone = await finished("undone", FINISHED["replace and merge by move"]);
      await world.undo();

      const press = await openHistory();
      await press(undone, "redo", undone.done);
      for (const operation of operations) await press(operation, "undo", operation.undone);
      for (const operation of operations) await press(operation, "redo", operation.done);
      await app.press("Control+Shift+H");
      await jobs.showTrash();
      await app.press("Control+i");
      await app.page.keyboard.type("kept");
      await eventually(app.names).toEqual(["kept"]);
      await app.choose("kept", "Restore");
      await eventually(() => world.read("left in the trash")).toEqual({ kept: "k" });
      await expectNoTrouble();
    },
    MANY_JOBS_MS,
  );

  it(
    "lets its interrupted operations be finished and rolled back",
    async () => {
      const operations = [];
      for (const [name, steps] of Object.entries(INTERRUPTED))
        for (const recovery of ["finish", "roll-back"]) operations.push(await interrupted(name, steps, recovery));
      const deletion = [pair, { kind: "delete", sources: ["a", "X"] }];
      operations.push(await interrupted("delete", deletion, "finish", "^unlink \\S*/work/"));
      const press = await openHistory();
      for (const operation of operations) await press(operation, operation.recovery, operation.expected);
      await expectNoTrouble();
    },
    MANY_JOBS_MS,
  );

  it("lets its moves between drives be undone, redone, finished and rolled back", async () => {
    const steps = [pair, transfer("move", ["a", "X"])];
    const halves = ["finish", "roll-back"].map((recovery) => `across to ${recovery}`);
    const folders = ["across", ...halves, ...halves.map((folder) => `${folder}, rehearsed`)];
    for (const folder of folders) world.mount("tmpfs", `${folder}/to`);
    const move = await finished("across", steps);
    const operations = [];
    for (const recovery of ["finish", "roll-back"])
      operations.push(await interrupted("across", steps, recovery, "^unlink\\S* \\S*/work/"));
    const press = await openHistory();
    await press(move, "undo", move.undone);
    await press(move, "redo", move.done);
    for (const operation of operations) await press(operation, operation.recovery, operation.expected);
    await expectNoTrouble();
  });

  it("is not harmed when the earlier engine meets today's journals", async () => {
    world.options.script = undefined;
    await finished("done", FINISHED.move);
    await interrupted("move", INTERRUPTED.move, "finish");
    const stored = () => ({ journals: world.read(journals()), claims: namesIn(join(world.state, "unfinished")) });
    const before = stored();
    world.options.script = earlier.engine;
    await world.restart();
    const { id } = await finished("afterwards", FINISHED.copy);
    expect([world.engine.problems, world.engine.history.map((operation) => operation.id)]).toEqual([[], [id]]);
    expect(stored()).toEqual({ ...before, journals: { ...before.journals, [`${id}.jsonl`]: jasmine.any(String) } });
  });
});
