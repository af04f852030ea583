import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { link, writeTree } from "../support/tree.js";

const { nodeDisk } = await import("../../js/Engine/Fs/disk.ts");
const { linuxDisk } = await import("../../js/Engine/Fs/linuxDisk.ts");
const { MAX_BOXES, MAX_INNER_BOXES } = await import("../../js/Engine/Features/Usage/protocol.ts");
const { UsageScanner } = await import("../../js/Engine/Features/Usage/UsageScanner.ts");

const kB = (count) => "x".repeat(count * 1024);
const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, make(i)]));

for (const [kind, disk] of Object.entries({ direct: linuxDisk(), portable: nodeDisk })) {
  describe(`Measuring with ${kind} calls`, () => {
    let root, scanner, listener, read, onRead;
    const path = (...names) => join(root, ...names);
    const du = (...names) => parseInt(spawnSync("du", ["-xsB1", path(...names)], { encoding: "utf8" }).stdout);
    const after = (act) =>
      new Promise((resolve) => {
        listener = ({ usage, sizes }) => usage.state !== "running" && resolve({ ...usage, sizes });
        read = [];
        act();
      });
    const show = (...names) => after(() => scanner.show([path(...names)]));

    function expectLikeDu({ bytes, sizes }) {
      expect(bytes).toBe(du());
      const names = sizes.names.split("/");
      expect([...sizes.bytes]).toEqual(names.map((name) => du(name)));
    }

    beforeEach(() => {
      root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "usage")));
      onRead = undefined;
      const watched = {
        ...disk,
        open: (folder, followsLink) => (read.push(folder), onRead?.(), disk.open(folder, followsLink)),
      };
      scanner = new UsageScanner((news) => listener(news), watched);
    });
    afterEach(() => execFileSync("rm", ["-rf", root]));

    it("equals du in every folder, with hard links, holes, loops, a FIFO and stray bytes, and after changes", async () => {
      writeTree(root, {
        a: { big: kB(64), deep: { er: {} }, "bad\udcff": { "f\udcfe": kB(9) } },
        b: { up: link(".."), self: link("self"), hole: "x" },
        c: { one: {}, two: {} },
      });
      for (const name of ["a/twin", "a/deep/er/twin", "c/one/twin", "c/two/twin"])
        fs.linkSync(path("a/big"), path(name));
      fs.truncateSync(path("b/hole"), 2 ** 33);
      execFileSync("mkfifo", [path("b/pipe")]);
      expectLikeDu(await show());
      fs.rmSync(path("a"), { recursive: true });
      fs.renameSync(path("c/one"), path("b/one"));
      expectLikeDu(await after(() => scanner.check()));
    });

    it("does not measure a tree again on the way up or down", async () => {
      writeTree(root, { a: { deep: { f: kB(8) } }, b: { deep: {} } });
      await show("a");
      expectLikeDu(await show());
      expect(read).toContain(path("b/deep"));
      expect(read).not.toContain(path("a/deep"));
      expect((await show("b")).bytes).toBe(du("b"));
      expect(read).not.toContain(path("b/deep"));
    });

    it("stops, says that the total is partial, and can begin again", async () => {
      writeTree(root, { a: { b: { c: { f: kB(8) } } } });
      // Each reading outlasts the time for which the thread does not listen.
      onRead = () => {
        setImmediate(() => scanner.stop(root));
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
      };
      expect(await show()).toEqual(jasmine.objectContaining({ state: "stopped", isPartial: true }));
      expect(read).toEqual([root]);
      onRead = undefined;
      expectLikeDu(await after(() => scanner.measureAgain(root)));
    });

    it("bounds the boxes, keeps the largest, and loses no byte among them", async () => {
      writeTree(root, { ...many(700, (i) => kB(i === 350 ? 90 : 1)), sub: many(8, () => many(40, () => "x")) });
      const { boxes, bytes } = await show();
      const count = (list = []) => list.reduce((sum, { inside }) => sum + 1 + count(inside), 0);
      expect(boxes.length).toBe(MAX_BOXES);
      expect(count(boxes)).toBeLessThanOrEqual(MAX_BOXES + MAX_INNER_BOXES);
      expect([boxes[0].name, boxes[1].name, boxes.at(-1).kind]).toEqual(["sub", "n350", "rest"]);
      expect(boxes.reduce((sum, box) => sum + box.bytes, fs.statSync(root).blocks * 512)).toBe(bytes);
    });

    it("copes with paths longer than the system takes", async () => {
      const script = 'for i in $(seq 40); do mkdir "$0" && cd "$0"; done; echo x > f';
      execFileSync("bash", ["-c", script, "d".repeat(250)], { cwd: root });
      const { bytes, unread } = await show();
      if (kind === "direct") expect([bytes, unread]).toEqual([du(), []]);
      else expect(unread.map(({ code }) => code)).toEqual(["name-too-long"]);
    });

    it("says so when the folder has gone", async () => {
      expect((await show("gone")).unread).toEqual([{ code: "not-found", path: path("gone") }]);
    });
  });
}
