// Single power cuts that once lost or misplaced files. drive-faults.spec.js cuts every kind of job.
import fs from "node:fs";
import { namesIn } from "../support/tree.js";
import { DriveWorld } from "./support/DriveWorld.js";

let world;
afterEach(async () => {
  await world?.close();
  world = undefined;
});

const RENAME = "^rename\\S* \\S*/work/";

/** Cuts the power before a call, and starts the engine again. Returns the function that recovers. */
async function cutBefore(call, request, survivals) {
  await world.inject({ action: "kill", ...call });
  expect((await world.run(request, "replace")).outcome).toBe("died");
  await world.cutPower(survivals);
  const [{ id: operation, state }] = (await world.startEngine()).history;
  expect(state).toBe("interrupted");
  return async (kind) => {
    const { outcome, notDone, questions } = await world.run({ kind, operation }, "replace");
    expect([outcome, notDone, questions.filter((question) => question.kind !== "conflict")]).toEqual(["done", [], []]);
  };
}

function begin(files, options) {
  world = new DriveWorld(options);
  world.write(files);
  world.flush();
}

for (const isApart of [false, true])
  describe(`With the journal on ${isApart ? "another" : "the same"} drive, and the names but not the contents saved,`, () => {
    const survivals = { SYSTEM: "names", FILES: "names" };
    const files = { sub: { a: "1", b: "2", c: "3" } };
    const trash = { kind: "trash", sources: ["sub/a", "sub/b", "sub/c"] };

    it("a cut while trashing can be rolled back", async () => {
      begin(files, { isApart });
      await (
        await cutBefore({ match: RENAME, at: 3 }, trash, survivals)
      )("roll-back");
      expect([world.read(), world.trashed(), namesIn(`${world.trash}/info`)]).toEqual([files, {}, []]);
    });

    it("what was trashed before a cut is restored to its folder", async () => {
      begin(files, { isApart });
      await cutBefore({ match: RENAME, at: 3 }, trash, survivals);
      expect(world.trashed()).toEqual({ a: "1", b: "2" });
      await world.run({ kind: "restore", sources: ["a", "b"].map((name) => `${world.trash}/files/${name}`) });
      expect(world.read()).toEqual(files);
    });

    it("a cut between the halves of a Replace can be rolled back", async () => {
      const clash = { a: "new", to: { a: "old" } };
      begin(clash, { isApart });
      const copy = { kind: "copy", sources: ["a"], destination: "to" };
      const recover = await cutBefore({ match: `${RENAME}.*\\.part` }, copy, survivals);
      expect(world.trashed()).toEqual({ a: "old" });
      await recover("roll-back");
      expect(world.read()).toEqual(clash);
    });
  });

describe("After a cut in which the journal's drive has kept everything, and the files' drive only what was flushed,", () => {
  const survivals = { SYSTEM: "everything", FILES: "flushed" };
  const names = ["a", "b", "c", "d", "e"];
  const five = { a: "1", b: "2", c: "3", d: "4", e: "5" };
  const ends = { "roll-back": five, finish: { b: "1", c: "2", d: "3", e: "4", a: "5" } };

  for (const [recovery, expected] of Object.entries(ends))
    it(`${recovery} gives five files of one size their right names in a cyclic rename`, async () => {
      begin(five, { isApart: true });
      world.shell("touch -d 2020-02-02 *; sync -f .");
      const cycle = { kind: "rename-many", sources: names, names: [...names.slice(1), "a"] };
      await (
        await cutBefore({ match: RENAME, at: 6 }, cycle, survivals)
      )(recovery);
      expect(world.read()).toEqual(expected);
    });

  it("Finish moves all of 3,000 files", async () => {
    const many = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`f${index}`, `${index}`]));
    begin({ from: many, to: {} }, { isApart: true, megabytes: 32 });
    const move = { kind: "move", sources: Object.keys(many).map((name) => `from/${name}`), destination: "to" };
    const recover = await cutBefore({ match: RENAME, at: 2200 }, move, survivals);
    expect(namesIn(world.at("to")).length).toBeLessThan(2199);
    await recover("finish");
    expect(world.read()).toEqual({ from: {}, to: many });
  });
});

describe("The hidden file of a move that is cut early", () => {
  for (const recovery of ["finish", "roll-back"])
    it(`is removed by ${recovery}, although the journal's drive has kept only what was flushed`, async () => {
      begin({ a: "text" }, { hasOther: true });
      const move = { kind: "move", sources: ["a"], destination: "other" };
      const recover = await cutBefore({ match: "^fsync .*\\.part" }, move, { OTHER: "everything" });
      expect(namesIn(world.other)).toEqual([jasmine.stringMatching(/^\..*\.part$/)]);
      await recover(recovery);
      expect([world.read(), world.read("other")]).toEqual(
        recovery === "finish" ? [{}, { a: "text" }] : [{ a: "text" }, {}],
      );
    });
});

describe("A job whose last record is lost in a cut, although the journal has grown by its length,", () => {
  it("is no longer shown as interrupted once it is finished", async () => {
    begin({ a: "1" }, {});
    const { operation } = await world.run({ kind: "rename", source: "a", name: "b" });
    await world.engine.kill();
    const journal = `${world.state}/journal/${operation.id}.jsonl`;
    const blanked = fs.readFileSync(journal, "utf8").replace(/.*\n$/, (line) => "\0".repeat(line.length));
    fs.writeFileSync(journal, blanked);
    expect((await world.startEngine()).history[0].state).toBe("interrupted");
    await world.run({ kind: "finish", operation: operation.id });
    expect([fs.statSync(journal).size, world.engine.history[0].state]).toEqual([blanked.length, "done"]);
  });
});
