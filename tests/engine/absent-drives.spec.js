import { eventually } from "../support/wait.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const openQuestions = (job) => [...job.open.values()].map(({ kind, name }) => name ?? kind);
const answerFirst = (job, choice) => job.answer([...job.open.keys()][0], choice);

describe("Undo waits for a drive that is away, and finds it at another mount point:", () => {
  for (const type of ["ext4", "xfs", "exfat"])
    it(type, async () => {
      const [card, stranger] = [world.drive({ type }), world.drive({ type })];
      card.plugIn(world.at("CARD"));
      world.write({ CARD: { DCIM: { a: "photo" } }, to: {} });
      await world.move(["CARD/DCIM/a"], "to");
      card.unplug();
      stranger.plugIn(world.at("CARD"));
      const undo = await world.start({ kind: "undo" });
      await eventually(() => openQuestions(undo)).toEqual(["CARD"]);
      card.plugIn(world.at("CARD1"));
      expect((await undo.done).results).toEqual([world.at("CARD1/DCIM/a")]);
      expect([world.read(), undo.open.size]).toEqual([{ CARD: {}, CARD1: { DCIM: { a: "photo" } }, to: {} }, 0]);
      await world.restart();
      expect((await world.redo()).questions).toEqual([]);
      expect(world.read()).toEqual({ CARD: {}, CARD1: { DCIM: {} }, to: { a: "photo" } });
    });
});

describe("With a drive away", () => {
  let card;
  beforeEach(() => {
    (card = world.drive()).plugIn(world.at("CARD"));
    world.write({ CARD: { DCIM: { a: "photo" } }, to: {} });
  });

  it("a cancelled undo changes nothing, and can be tried again", async () => {
    await world.move(["CARD/DCIM/a"], "to");
    card.unplug();
    expect((await world.undo("cancel")).outcome).toBe("cancelled");
    expect([world.read(), world.engine.history[0].state]).toEqual([{ CARD: {}, to: { a: "photo" } }, "done"]);
    card.plugIn(world.at("CARD"));
    await world.undo();
    expect(world.read("CARD")).toEqual({ DCIM: { a: "photo" } });
  });

  it("the undo of a copy from it does not ask for it", async () => {
    await world.copy(["CARD/DCIM/a"], "to");
    card.unplug();
    expect((await world.undo("confirm")).questions.map(({ change }) => change)).toEqual(["source-gone"]);
    expect(world.read("to")).toEqual({});
  });

  it("a path through a link to it is followed to its new place", async () => {
    world.shell("ln -s CARD/DCIM DCIM");
    await world.move(["DCIM/a"], "to");
    card.unplug();
    card.plugIn(world.at("elsewhere"));
    expect((await world.undo()).questions).toEqual([]);
    expect(world.read("elsewhere")).toEqual({ DCIM: { a: "photo" } });
  });

  it("two drives that have changed places are told apart", async () => {
    const backup = world.drive();
    backup.plugIn(world.at("BACKUP"));
    await world.move(["CARD/DCIM/a"], "BACKUP");
    for (const each of [card, backup]) each.unplug();
    card.plugIn(world.at("BACKUP"));
    backup.plugIn(world.at("CARD"));
    expect((await world.undo()).questions).toEqual([]);
    expect([world.read("BACKUP"), world.read("CARD")]).toEqual([{ DCIM: { a: "photo" } }, {}]);
  });

  it("an answer waits for it, and nothing is written to the bare mount point", async () => {
    world.write({ a: "new", b: "2", CARD: { a: "old" } });
    const job = await world.start({ kind: "move", sources: ["a", "b"], destination: "CARD" });
    await eventually(job.state).toBe("asking");
    card.unplug();
    answerFirst(job, "keep-both");
    await eventually(() => openQuestions(job)).toEqual(["CARD"]);
    job.answers = "keep-both";
    card.plugIn(world.at("CARD1"));
    expect((await job.done).notDone).toEqual([]);
    const CARD1 = { DCIM: { a: "photo" }, a: "old", "a (2)": "new", b: "2" };
    expect(world.read()).toEqual({ CARD: {}, CARD1, to: {} });
  });

  it("recovery can be given up, which ends the operation as partly done", async () => {
    world.write({ CARD: { b: "2" } });
    await world.inject({ action: "kill", match: "^unlink .*/CARD/" });
    await world.move(["CARD/b"], "to");
    card.unplug();
    const [{ id: operation }] = (await world.restart()).history;
    await world.run({ kind: "finish", operation }, "cancel");
    expect(world.engine.history[0].state).toBe("interrupted");
    expect(notDone(world, await world.run({ kind: "finish", operation }, "skip"))).toEqual({ CARD: "unreachable" });
    expect(world.engine.history[0]).toEqual(jasmine.objectContaining({ state: "done", leftOut: 1 }));
  });
});

for (const isSwapped of [false, true])
  describe(isSwapped ? "With a lookalike in the place of a drive," : "With the mount point of a drive bare,", () => {
    const files = { DCIM: { a: "1", b: "2", c: "3" }, sorted: {} };
    const sources = ["a", "b", "c"].map((name) => `CARD/DCIM/${name}`);
    let card;
    beforeEach(() => {
      card = world.drive().plugIn(world.at("CARD"));
      world.write({ CARD: files, to: {} });
    });

    /** Starts the engine without the card, and brings that back once the job has asked for it. */
    async function runWithoutCard(kind) {
      card.unplug();
      const stranger = isSwapped ? world.drive().plugIn(world.at("CARD")) : undefined;
      if (stranger) world.write({ CARD: files });
      const before = world.read();
      const [{ id: operation, state }] = (await world.restart()).history;
      expect(state).toBe(kind === "undo" ? "done" : "interrupted");
      const job = await world.start({ kind, operation });
      await eventually(() => openQuestions(job)).toEqual(["CARD"]);
      expect(world.read()).toEqual(before);
      stranger?.unplug();
      card.plugIn(world.at("CARD"));
      answerFirst(job, "retry");
      expect(await job.done).toEqual(jasmine.objectContaining({ outcome: "done", notDone: [] }));
      return world.read();
    }

    async function crash(request, match) {
      await world.inject({ action: "kill", match: `^${match}\\S* \\S*/CARD/`, at: 2 });
      expect((await world.run(request)).outcome).toBe("died");
    }

    it("the undo of a move off it waits", async () => {
      await world.move(sources, "to");
      expect(await runWithoutCard("undo")).toEqual({ CARD: files, to: {} });
    });

    const CRASHES = {
      "a move off it": [
        { kind: "move", sources, destination: "to" },
        "unlink",
        { CARD: { DCIM: {}, sorted: {} }, to: files.DCIM },
      ],
      "a move on it": [
        { kind: "move", sources, destination: "CARD/sorted" },
        "rename",
        { CARD: { DCIM: {}, sorted: files.DCIM }, to: {} },
      ],
      "a batch rename": [
        { kind: "rename-many", sources, names: ["x", "y", "z"] },
        "rename",
        { CARD: { DCIM: { x: "1", y: "2", z: "3" }, sorted: {} }, to: {} },
      ],
    };
    for (const [name, [request, call, finished]] of Object.entries(CRASHES))
      for (const recovery of ["finish", "roll-back"])
        it(`${recovery} waits after a crash in ${name}`, async () => {
          await crash(request, call);
          expect(await runWithoutCard(recovery)).toEqual(recovery === "finish" ? finished : { CARD: files, to: {} });
        });
  });

describe("A drive that is pulled out and is back before the job looks", () => {
  it("has lost what was not flushed, so that is copied again", async () => {
    const stick = world.drive().plugIn(world.at("STICK"));
    const X = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`f${index}`, `content ${index}`]));
    world.write({ X });
    const move = { kind: "move", sources: ["X"], destination: "STICK" };
    const job = await world.holdBefore("^open .*\\.part/", move, "cancel", { at: 20 });
    stick.pullOut("names");
    stick.plugIn(world.at("STICK"));
    expect(await job.release()).toEqual(jasmine.objectContaining({ outcome: "done", notDone: [], questions: [] }));
    expect(world.read()).toEqual({ STICK: { X } });
  });
});
