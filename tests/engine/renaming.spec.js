import fs from "node:fs";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import { ENGINE_SCRIPT } from "./support/Engine.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const request = (names) => ({ kind: "rename-many", sources: Object.keys(names), names: Object.values(names) });
const rename = (names) => world.run(request(names));
const THREE = { "a.txt": "1", "b.txt": "2", "c.txt": "3" };
const ROTATION = { "a.txt": "b.txt", "b.txt": "c.txt", "c.txt": "a.txt" };
const ROTATED = { "b.txt": "1", "c.txt": "2", "a.txt": "3" };
const SECOND_ROUND = "^rename\\S* \\S+ \\(renaming\\)";

describe("A batch rename", () => {
  it("swaps the longest names and stray bytes, renames a folder with its child, and is undone as one", async () => {
    const long = "x".repeat(255);
    const before = { [long]: "1", "b\udcff": "2", "b\udcff (renaming)": "3", X: { a: "4" } };
    const after = { [long]: "2", "b\udcff": "1", "b\udcff (renaming)": "3", Y: { b: "4" } };
    world.write(before);
    const { results } = await rename({ [long]: "b\udcff", "b\udcff": long, X: "Y", "X/a": "b" });
    expect([world.read(), results]).toEqual([after, ["b\udcff", long, "Y", "Y/b"].map(world.at)]);
    await world.undo();
    expect(world.read()).toEqual(before);
    await world.redo();
    expect(world.read()).toEqual(after);
  });

  it("touches nothing if a name is taken, given twice or invalid, or an item is gone", async () => {
    world.write(THREE);
    await world.inject({});
    const causes = [];
    for (const last of [{ "b.txt": "c.txt" }, { "b.txt": "new" }, { "b.txt": "../b" }, { gone: "b" }])
      causes.push(notDone(world, await rename({ "a.txt": "new", ...last })));
    expect(causes).toEqual([
      { "c.txt": "exists" },
      { new: "exists" },
      { "../b": "invalid-name" },
      { gone: "not-found" },
    ]);
    expect(await world.inject()).toEqual([]);
  });

  it("rolls back after a failure midway, and so does its undo", async () => {
    world.write(THREE);
    await world.inject({ action: "EIO", match: "^rename", at: 5 });
    const report = await rename(ROTATION);
    expect([report.outcome, report.operation, world.read()]).toEqual(["failed", undefined, THREE]);
    await rename(ROTATION);
    await world.inject({ action: "EIO", match: "^rename", at: 5 });
    expect([(await world.undo()).outcome, world.read()]).toEqual(["failed", ROTATED]);
    expect([(await world.undo()).outcome, world.read()]).toEqual(["done", THREE]);
  });

  it("rolls back when it is cancelled", async () => {
    world.write(THREE);
    const job = await world.holdBefore("^rename", request(ROTATION));
    job.send("cancel");
    expect([(await job.release()).outcome, world.read()]).toEqual(["cancelled", THREE]);
  });

  it("never replaces a file that takes a name meanwhile", async () => {
    world.write(THREE);
    const job = await world.holdBefore("^rename", request({ "a.txt": "x", "b.txt": "y" }));
    world.write({ y: "other" });
    expect([notDone(world, await job.release()), world.read()]).toEqual([{ y: "exists" }, { ...THREE, y: "other" }]);
  });

  it("leaves items under names that can be recognised when it is killed in a cycle", async () => {
    world.write(THREE);
    await world.inject({ action: "kill", match: SECOND_ROUND, at: 2 });
    await rename(ROTATION);
    expect(world.read()).toEqual({ "b.txt": "1", "b (renaming).txt": "2", "c (renaming).txt": "3" });
    const [{ id }] = (await world.restart()).history;
    await world.run({ kind: "finish", operation: id });
    expect(world.read()).toEqual(ROTATED);
  });

  it("keeps a whole cycle as it is if the undo skips one of its items, and undoes the rest", async () => {
    world.write({ ...THREE, d: "4" });
    await rename({ ...ROTATION, d: "e" });
    fs.writeFileSync(world.at("b.txt"), "edited");
    const { questions } = await world.undo({ changed: "skip" });
    expect([questions.length, world.read()]).toEqual([1, { ...ROTATED, "b.txt": "edited", d: "4" }]);
  });

  it("changes only the case, and swaps, where case is ignored", async () => {
    world.mount("exfat", "stick");
    world.write(THREE, "stick");
    await rename({ "stick/a.txt": "A.txt", "stick/b.txt": "C.txt", "stick/c.txt": "B.txt" });
    expect(world.read("stick")).toEqual({ "A.txt": "1", "C.txt": "2", "B.txt": "3" });
    await world.undo();
    expect(world.read("stick")).toEqual(THREE);
  });
});

describe("The preview of a batch rename", () => {
  async function problemsOf(items, rule) {
    const thread = new Worker(join(dirname(ENGINE_SCRIPT), "renaming.tasks.js"));
    const input = {
      batch: 1,
      paths: items.map(world.at),
      rule: { template: "{name}", find: "", letterCase: "keep", ...rule },
    };
    thread.postMessage({ type: "run", name: "preview", input });
    const { value } = await new Promise((resolve, reject) =>
      thread.on("message", (message) => message.type === "progress" || resolve(message)).on("error", reject),
    );
    await thread.terminate();
    return Object.fromEntries(value.problems.map(([index, problem]) => [items[index], problem.code ?? problem]));
  }

  it("judges each folder by its own volume's view of case and characters", async () => {
    world.mount("exfat", "stick");
    const tree = { a1: "", A2: "", b1: "", B: "", c: "" };
    world.write({ ...tree, stick: tree });
    const items = ["a1", "A2", "b1", "stick/a1", "stick/A2", "stick/b1", "gone1"];
    expect(await problemsOf(items, { find: "\\d", replacement: "", isRegExp: true })).toEqual({
      "stick/a1": "twice",
      "stick/A2": "twice",
      "stick/b1": "taken",
      gone1: "not-found",
    });
    expect(await problemsOf(["c", "stick/c"], { letterCase: "upper" })).toEqual({});
    expect(await problemsOf(["c", "stick/c"], { template: "{name}?" })).toEqual({ "stick/c": "forbidden-character" });
  });
});
