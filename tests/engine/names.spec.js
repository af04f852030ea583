import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const AWKWARD = [
  "bad\udcff\udcfe",
  "\ufffd",
  "two\nlines",
  `"it's" $(x) %41`,
  "<img src=x>",
  "-rf",
  " a ",
  "ä".repeat(127) + "x",
  "a\\b*",
];
const create = (name, content, numberIfTaken = false) =>
  world.run({ kind: "create", destination: ".", name, content, numberIfTaken });
const rename = (source, name) => world.run({ kind: "rename", source, name });

describe("Names", () => {
  for (const withoutKoffi of [false, true])
    it(`are copied, renamed, trashed and restored exactly${withoutKoffi ? ", without koffi" : ""}`, async () => {
      world.options = { withoutKoffi };
      const tree = Object.fromEntries(AWKWARD.map((name, index) => [name, `${index}`]));
      const to = "to\udc80";
      world.write({ from: tree, [to]: {} });
      await world.copy(["from", ...AWKWARD.map((name) => `from/${name}`)], to);
      expect(world.read(to)).toEqual({ ...tree, from: tree });
      for (const name of AWKWARD) {
        await rename(`${to}/${name}`, "plain");
        expect((await rename(`${to}/plain`, name)).results).toEqual([world.at(`${to}/${name}`)]);
      }
      await world.run({ kind: "trash", sources: AWKWARD.map((name) => `${to}/${name}`) });
      expect(world.read(to)).toEqual({ from: tree });
      await world.restart();
      await world.run({
        kind: "restore",
        sources: Object.keys(world.trashed()).map((name) => `${world.trash}/files/${name}`),
      });
      expect(world.read(to)).toEqual({ ...tree, from: tree });
      expect(world.read(`${world.trash}/info`)).toEqual({});
    });

  it("stay within 255 bytes when numbered", async () => {
    world.write({ [`${"x".repeat(251)}.txt`]: "1" });
    const { results } = await world.run({ kind: "duplicate", sources: [`${"x".repeat(251)}.txt`] });
    expect(results).toEqual([world.at(`${"x".repeat(247)} (2).txt`)]);
  });

  it("that are taken leave the old item untouched", async () => {
    world.write({ a: "old", b: "other", folder: { inside: "1" } });
    expect(notDone(world, await create("a", new Uint8Array()))).toEqual({ a: "exists" });
    expect(notDone(world, await create("folder", "folder"))).toEqual({ folder: "exists" });
    expect(notDone(world, await rename("b", "a"))).toEqual({ a: "exists" });
    await create("a", Buffer.from("new"), true);
    await create("folder", "folder", true);
    expect(world.read()).toEqual({ a: "old", "a (2)": "new", b: "other", folder: { inside: "1" }, "folder (2)": {} });
  });

  it("that are not valid are refused", async () => {
    world.write({ a: "1" });
    for (const name of ["", "..", "../escape", "x".repeat(256)])
      for (const report of [await rename("a", name), await create(name, "folder")])
        expect(report.notDone[0].failure.code).toBe(name.length > 255 ? "name-too-long" : "invalid-name");
    expect(world.read()).toEqual({ a: "1" });
  });

  for (const volume of ["tmpfs", "exfat"])
    it(`can change only their case on ${volume}, and back by undo`, async () => {
      world.mount(volume, "v");
      world.write({ v: { photo: "1", album: { a: "2" } } });
      await rename("v/photo", "PHOTO");
      await rename("v/album", "Album");
      expect(world.read("v")).toEqual({ PHOTO: "1", Album: { a: "2" } });
      await world.undo();
      await world.undo();
      expect(world.read("v")).toEqual({ photo: "1", album: { a: "2" } });
    });

  it("that differ only in case stay two files", async () => {
    world.write({ a: "1", A: "2" });
    expect(notDone(world, await rename("a", "A"))).toEqual({ A: "exists" });
    expect(world.read()).toEqual({ a: "1", A: "2" });
  });
});
