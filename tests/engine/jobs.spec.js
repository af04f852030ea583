import { join } from "node:path";
import { namesIn, numberedFiles } from "../support/tree.js";
import { eventually } from "../support/wait.js";
import { eachWithWorld } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const LARGE = Buffer.alloc(20 << 20, "large");
const copy = (source, destination) => ({ kind: "copy", sources: [source], destination });

/** A job that is stuck in the kernel, as on a mount that hangs, after the first part of a large file. */
const stuckCopy = (answers) =>
  world.holdBefore("^copy_file_range .*/work/large", copy("large", "to"), answers, { at: 2 });

describe("A job", () => {
  beforeEach(() => world.write({ large: LARGE, many: numberedFiles(201), small: "1", to: {} }));

  it("is cancelled inside one file, and what it was to replace is whole", async () => {
    world.write({ to: { large: "old" } });
    const job = await stuckCopy("replace");
    job.send("cancel");
    expect((await job.release()).outcome).toBe("cancelled");
    expect(job.progress.at(-1).bytesDone).toBeLessThan(LARGE.length);
    expect([world.read("to"), world.trashed(), world.engine.history]).toEqual([{ large: "old" }, {}, []]);
  });

  it("is paused inside one file, lets another have the device, and resumes", async () => {
    const job = await stuckCopy();
    job.send("pause");
    await eventually(job.state).toBe("paused");
    const ended = job.release();
    await world.run(copy("many", "to"));
    expect(namesIn(world.at("to"))).toEqual([jasmine.stringMatching(/\.part$/), "many"]);
    job.send("resume");
    expect([(await ended).outcome, world.shell("cmp large to/large")]).toEqual(["done", ""]);
  });

  it("that is stuck holds up long jobs on its device, but no short one and none elsewhere", async () => {
    world.mount("tmpfs", "other");
    world.write({ other: { many: numberedFiles(201) } });
    const stuck = await stuckCopy();
    const [queued, cancelled] = [await world.start(copy("many", "to")), await world.start(copy("many", "other"))];
    for (const job of [queued, cancelled])
      await eventually(() => job.progress.at(-1)).toEqual(
        jasmine.objectContaining({ state: "queued", filesTotal: 201 }),
      );
    cancelled.send("cancel");
    expect((await cancelled.done).outcome).toBe("cancelled");
    for (const request of [copy("small", "to"), { kind: "trash", sources: ["small"] }, copy("other/many", "other")])
      expect((await world.run(request)).outcome).toBe("done");
    expect(queued.state()).toBe("queued");
    await stuck.release();
    expect((await queued.done).outcome).toBe("done");
  });

  it("that only waits for an answer holds up no other", async () => {
    world.write({ to: { large: "old" } });
    const asking = await world.start(copy("large", "to"));
    await eventually(asking.state).toBe("asking");
    expect((await world.run(copy("many", "to"))).outcome).toBe("done");
    asking.answer([...asking.open.keys()][0], "keep-both");
    expect((await asking.done).results).toEqual([world.at("to/large (2)")]);
  });

  it("skips all errors after one answer, and reports each", async () => {
    await world.inject({ action: "EIO", match: "^open .*part/file 1", until: 1e9 });
    const job = await world.start(copy("many", "to"));
    await eventually(job.state).toBe("asking");
    job.answer([...job.open.keys()][0], "skip", true);
    expect([(await job.done).notDone.length, namesIn(world.at("to/many")).length, job.open.size]).toEqual([111, 90, 0]);
  });

  it("says before starting that a file is too large for FAT, and copies the rest", async () => {
    world.shell("truncate -s 4G many/film");
    await world.inject({ fileSystemType: 0x4d44 });
    let atQuestion;
    const report = await world.run(copy("many", "to"), () => ((atQuestion = world.read("to")), "skip"));
    expect(report.notDone.map(({ failure }) => failure)).toEqual([{ code: "too-large", path: world.at("many/film") }]);
    expect([atQuestion, world.read("to/many")]).toEqual([{}, numberedFiles(201)]);
  });

  it("is left alone by a second engine, which offers recovery only once the first has died", async () => {
    await stuckCopy();
    const first = world.engine;
    const [operation] = namesIn(join(world.state, "unfinished"))[0].split(".");
    expect((await world.startEngine()).history).toEqual([]);
    expect((await world.run({ kind: "roll-back", operation })).notDone[0].failure.code).toBe("busy");
    expect(namesIn(world.at("to")).length).toBe(1);
    await first.kill();
    await world.run({ kind: "finish", operation });
    expect([namesIn(world.at("to")), world.shell("cmp large to/large")]).toEqual([["large"], ""]);
  });

  it("that fails while its folder is renamed leaves no unfinished copy behind", async () => {
    const job = await stuckCopy("skip");
    await world.run({ kind: "rename", source: "to", name: "renamed" });
    await job.release();
    expect(world.read("renamed")).toEqual({});
  });
});
