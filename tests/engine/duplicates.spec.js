import { randomBytes } from "node:crypto";
import fs from "node:fs";

import { relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { finder } from "../../js/Engine/Features/Duplicates/duplicates.finder.ts";
import { needs } from "../support/needs.js";
import { link } from "../support/tree.js";
import "./support/asBundled.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const MIB = 1 << 20;
const base = randomBytes(2 * MIB + 5);

function differingAt(position, by = 1) {
  const content = Buffer.from(base);
  content[position] ^= by;
  return content;
}

function mountWith(options, path) {
  needs("mount");
  world.shell(`mount ${options} ${path}`);
  return () => world.shell(`umount ${path}`);
}

describe("The duplicate finder", () => {
  const sorted = (groups) => groups.map((group) => group.toSorted()).sort();

  /** `onBreath` is given the finder's latest news. */
  async function find({ finding = { folder: world.work }, onBreath } = {}) {
    const [rows, unreadable] = [[], []];
    let detail;
    await finder.find(finding, {
      add: (row) => rows.push(row),
      unreadable: ({ code, path }) => unreadable.push([relative(world.work, path), code]),
      tell: (news) => (detail = news),
      breathe: async () => onBreath?.(detail),
    });
    rows.sort((a, b) => a.noteOrder.localeCompare(b.noteOrder, "en", { numeric: true }));
    const groups = new Map(rows.map(({ tag }) => [tag, []]));
    for (const { tag, path } of rows) groups.get(tag).push(relative(world.work, path));
    return { groups: [...groups.values()].map((group) => group.sort()), unreadable, detail };
  }

  it("finds the groups that jdupes finds, wherever the files differ", async () => {
    const positions = [0, 4095, 4096, MIB - 1, MIB, base.length - 4097, base.length - 1];
    for (const at of positions) world.write({ [`${at} a`]: differingAt(at), [`${at} lone`]: differingAt(at, 2) });
    for (const at of positions) world.write({ sub: { [`${at} b`]: differingAt(at) } });
    for (let i = 0; i < 150; i++) world.write({ [`small ${i}`]: i < 70 ? "same" : `s${100 + (i % 50)}` });
    world.write({ ".hidden": "same", empty: "", "empty too": "", shortcut: link("small 0"), loop: link(".") });
    world.shell("mkfifo pipe pipe2");
    const theirs = world.shell("jdupes -rq .").trim().replaceAll("./", "").split("\n\n");
    const { groups, unreadable, detail } = await find();
    expect(groups.length).toBe(positions.length + 31);
    expect(sorted(groups)).toEqual(sorted(theirs.map((group) => group.split("\n"))));
    expect([unreadable, detail.groups, detail.bytesDone]).toEqual([[], groups.length, detail.bytesTotal]);
  });

  it("finds them too when it is slow, so that a second thread does some of the reading", async () => {
    for (let size = 1; size <= 200; size++) {
      const [same, other] = ["a", "b"].map((last) => last.padStart(size * 9, "x"));
      world.write({ [size]: { a: same, b: other, c: size % 3 ? same : other, d: size % 5 ? "" : same } });
    }
    const theirs = world.shell("jdupes -rq .").trim().replaceAll("./", "").split("\n\n");

    const { groups, unreadable, detail } = await find({ onBreath: () => sleep(1) });
    expect(sorted(groups)).toEqual(sorted(theirs.map((group) => group.split("\n"))));
    expect([unreadable, detail.bytesDone]).toEqual([[], detail.bytesTotal]);
  });

  it("tells a few small files apart, wherever they differ", async () => {
    const size = 3000;
    const positions = [0, 1, 511, 512, 513, size - 1];
    const small = (at, by) => differingAt(at, by).subarray(0, size);
    // Nothing that an earlier size has left in the finder's buffer may count.
    world.write({ longer: base.subarray(0, 4 * size), "longer too": base.subarray(0, 4 * size) });
    for (const at of positions) world.write({ [`${at} a`]: small(at), [`${at} b`]: small(at) });
    for (const at of [0, 511, 512, size - 1]) world.write({ [`${at} lone`]: small(at, 2) });
    const pairs = positions.map((at) => [`${at} a`, `${at} b`]);
    expect(sorted((await find()).groups)).toEqual(sorted([...pairs, ["longer", "longer too"]]));
  });

  it("reports a small file that has shrunk since it was listed, and groups the rest", async () => {
    const content = base.subarray(0, 3000);
    world.write({ a: content, b: content, c: content, d: content });
    const shrink = () => ["a", "c"].forEach((name) => fs.truncateSync(`${world.work}/${name}`, 1000));
    // By the first breath, so small a folder has been listed.
    const { groups, unreadable } = await find({ onBreath: shrink });
    expect(groups).toEqual([["b", "d"]]);
    expect(sorted(unreadable)).toEqual(sorted(["a", "c"].map((name) => [name, "changed-while-read"])));
  });

  it("orders by space wasted, counts hard links as one file, and stays out of trashes", async () => {
    world.write({ big: "x".repeat(50), "big\udcff": "x".repeat(50), linked: "y".repeat(99), lone: "z" });
    for (const name of "abcd") world.write({ [name]: "w".repeat(20) });
    world.write({ ".Trash-7": { files: { lone: "z" } }, Trash: { info: {}, files: { lone: "z" } } });
    world.shell("ln linked linked2; ln a e");
    const { groups, detail } = await find();
    expect(groups).toEqual([[..."abcd"], ["big", "big\udcff"]]);
    expect(detail.wastedBytes).toBe(110);
  });

  it("does not go round a folder that is mounted inside itself", async () => {
    world.write({ a: "same", b: "same", inner: {} });
    const unmount = mountWith("--bind .", "inner");
    expect((await find().finally(unmount)).groups).toEqual([["a", "b"]]);
  });

  it("reports what it cannot read, and still groups the rest", async () => {
    world.write({ a: "same", b: "same", c: "same", d: "same", e: "same", closed: { f: "same" } });
    world.shell(`chmod 755 ${world.root}; chmod 0 a d closed`);
    const user = process.geteuid();
    if (user === 0) process.seteuid(65534);
    const { groups, unreadable } = await find().finally(() => process.seteuid(user));
    expect(groups).toEqual([["b", "c", "e"]]);
    expect(sorted(unreadable)).toEqual(sorted(["a", "closed", "d"].map((name) => [name, "denied"])));
  });

  it("reads again in a later run what has been changed, even under its old date", async () => {
    const finding = { folder: world.write({ a: "same", b: "same", c: "same", d: "other", e: "other" }) };
    expect((await find({ finding })).groups.length).toBe(2);
    world.shell("touch -r c ../date; printf diff > c; touch -r ../date c; rm d");
    expect((await find({ finding })).groups).toEqual([["a", "b"]]);
  });

  it("compares a file that comes back, in its folder, with those that came meanwhile", async () => {
    const finding = { folder: world.write({ away: { a: "same" }, b: "same" }) };
    await find({ finding });
    world.shell("mv away ..; cp b c");
    expect((await find({ finding })).groups).toEqual([["b", "c"]]);
    world.shell("mv ../away .");
    expect((await find({ finding })).groups).toEqual([["away/a", "b", "c"]]);
  });

  it("leaves no file open when it is cancelled", async () => {
    world.write({ a: base, b: base });
    const open = () => fs.readdirSync("/proc/self/fd").length;
    const before = open();
    const onBreath = () => (open() > before ? Promise.reject(new Error("cancelled")) : undefined);
    await expectAsync(find({ onBreath })).toBeRejectedWithError("cancelled");
    expect(open()).toBe(before);
  });
});

for (const isPermanent of [false, true])
  describe(`${isPermanent ? "Deleting" : "Trashing"} duplicates`, () => {
    /** `{ copy: [what stays] }`. */
    const requestFor = (staying) => ({
      kind: "trash-duplicates",
      isPermanent,
      sources: Object.keys(staying),
      groups: Object.entries(staying).map(([item, copies]) => ({ going: [item], staying: copies })),
    });
    const remove = (staying, answers = "skip") => world.run(requestFor(staying), answers);

    it("removes a file that equals any copy that stays, as one operation", async () => {
      world.write({ a: "same", "b\udcff": "same", edited: "diff", kept: "same" });
      const report = await remove({ a: ["gone", "edited", "kept"], "b\udcff": ["kept"] });
      expect([report.notDone, world.read()]).toEqual([[], { edited: "diff", kept: "same" }]);
      expect([report.operation.reversible, Object.keys(world.trashed()).length]).toEqual(
        isPermanent ? [false, 0] : [true, 2],
      );
    });

    it("leaves each file that has no true copy besides", async () => {
      const refused = {
        alone: [],
        gone: ["nothing"],
        last: ["last byte differs"],
        start: ["longer"],
        itself: ["itself"],
        aliased: ["alias/aliased"],
        pointed: ["pointer"],
        linked: ["hard link"],
        piped: ["pipe"],
        trashed: [`${world.trash}/files/folder/copy`],
        hidden: ["into trash/copy"],
        mutual: ["alias/mutual too"],
        "mutual too": ["mutual"],
      };
      for (const name of Object.keys(refused)) world.write({ [name]: "same" });
      world.write({ last: base, "last byte differs": differingAt(base.length - 1), longer: "same and more" });
      world.write({ alias: link("."), pointer: link("pointed"), "into trash": link(`${world.trash}/files/folder`) });
      world.write({ files: { folder: { copy: "same" } }, info: {} }, world.trash);
      world.write({ kept: "same", "now a folder": { a: "only" }, "now a link": link("kept") });
      world.shell("ln linked 'hard link'; mkfifo pipe");
      const before = fs.readdirSync(world.work);
      const report = await remove({ ...refused, "now a folder": ["kept"], "now a link": ["kept"], pipe: ["kept"] });
      expect(notDone(world, report)).toEqual({
        ...Object.fromEntries(Object.keys(refused).map((name) => [name, "last-copy"])),
        "now a folder": "changed",
        "now a link": "changed",
        pipe: "changed",
      });
      expect(fs.readdirSync(world.work)).toEqual(before);
    });

    it("does not take a file for its own copy where another file system shows it", async () => {
      world.write({ lower: {}, upper: { photo: "only" }, scratch: {}, merged: {} });
      const unmount = mountWith("-t overlay -o lowerdir=lower,upperdir=upper,workdir=scratch none", "merged");
      const report = await remove({ "upper/photo": ["merged/photo"] }).finally(unmount);
      expect(notDone(world, report)).toEqual({ "upper/photo": "last-copy" });
    });

    for (const edited of ["a", "kept"])
      it(`notices that "${edited}" is edited while they are compared`, async () => {
        world.write({ a: "same", kept: "same" });
        // The second look at the copy comes after the last byte has been read.
        const job = await world.holdBefore("^lstat.*kept$", requestFor({ a: ["kept"] }), "skip", {
          withReads: true,
          at: 2,
        });
        world.write({ [edited]: "edited" });
        expect(notDone(world, await job.release())).toEqual({ a: edited === "a" ? "changed" : "last-copy" });
        expect(Object.keys(world.read())).toEqual(["a", "kept"]);
      });

    if (isPermanent) return;

    it("compares again before a redo", async () => {
      world.write({ a: "one", "a kept": "one", b: "two", "b kept": "two" });
      await remove({ a: ["a kept"], b: ["b kept"] });
      await world.undo();
      fs.rmSync(world.at("b kept"));
      expect(notDone(world, await world.redo("skip"))).toEqual({ b: "last-copy" });
      expect(world.read()).toEqual({ "a kept": "one", b: "two" });
    });

    it("compares after the question whether to delete where there is no trash", async () => {
      world.mount("tmpfs", "other");
      world.write({ kept: "same", other: { a: "same", ".Trash": "", [`.Trash-${process.getuid()}`]: "" } });
      const report = await remove({ "other/a": ["kept"] }, ({ kind }) =>
        kind === "no-trash" ? (fs.rmSync(world.at("kept")), "confirm") : "skip",
      );
      expect(notDone(world, report)).toEqual({ "other/a": "last-copy" });
      expect(world.read("other").a).toBe("same");
    });
  });
