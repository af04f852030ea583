import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { numberedFiles } from "../support/tree.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

function writeDemandingTree() {
  world.write({
    tree: { large: randomBytes(9_000_000), block: randomBytes(4096), empty: "", many: numberedFiles(40) },
  });
  world.shell(`
    cd tree; mkdir -p locked/inner; echo a > locked/a; ln locked/a hard; ln -s locked/a relative; ln -s nowhere dangling
    printf x > "$(printf 'bad\\377\\nname')"; truncate -s 20M sparse; echo middle >> sparse; truncate -s 40M sparse
    echo run > script; if [ "$(id -u)" = 0 ]; then chown -h 12:34 script dangling; fi; chmod 4751 script
    touch -d '1969-05-06 07:08:09.25' block; touch -h -d '2001-02-03 04:05:06.123456789' hard relative locked
    chmod 444 hard; chmod 555 locked`);
}

const differences = (from, to) => world.shell(`rsync -naHXci ${from}/ ${to}/`);

describe("A copy's fidelity, judged by rsync", () => {
  for (const target of ["the same volume", "tmpfs", "btrfs"])
    it(`holds on ${target}, and for a move there and its undo`, async () => {
      if (target === "the same volume") world.write({ to: {} });
      else world.mount(target, "to");
      writeDemandingTree();
      world.shell("cd tree; mkfifo fifo; setfattr -n user.note -v kept large many; cd ..; cp -a tree moved");
      expect((await world.copy(["tree"], "to")).notDone).toEqual([]);
      expect(differences("tree", "to/tree")).toBe("");
      expect(world.stat("to/tree/hard").mtimeNs).toBe(world.stat("tree/hard").mtimeNs);
      expect(Number(world.stat("to/tree/sparse").blocks)).toBeLessThan(64);
      expect((await world.move(["moved"], "to")).notDone).toEqual([]);
      expect([differences("tree", "to/moved"), fs.existsSync(world.at("moved"))]).toEqual(["", false]);
      expect((await world.undo()).outcome).toBe("done");
      expect(differences("tree", "moved")).toBe("");
    });

  it("holds without koffi, and a special file is then reported", async () => {
    world.options = { withoutKoffi: true };
    writeDemandingTree();
    world.shell("mkdir to; mkfifo tree/fifo");
    expect(notDone(world, await world.copy(["tree"], "to", "skip"))).toEqual({ "tree/fifo": "unsupported" });
    expect(differences("tree", "to/tree")).toMatch(/^\S+ fifo\n$/);
    expect(Number(world.stat("to/tree/sparse").blocks)).toBeLessThan(64);
  });

  it("keeps hard links between items that were chosen one by one", async () => {
    world.mount("tmpfs", "to");
    world.shell("echo 1 > a; ln a b");
    await world.move(["a", "b"], "to");
    expect(world.read()).toEqual({ to: { a: "1\n", b: "1\n" } });
    expect(world.stat("to/a").ino).toBe(world.stat("to/b").ino);
  });

  it("copies the content of a file that reports size 0", async () => {
    await world.copy(["/proc/version"], ".");
    expect(world.read()).toEqual({ version: fs.readFileSync("/proc/version", "utf8") });
  });

  it("keeps the unfinished copy private, and under a hidden name", async () => {
    world.write({ tree: { a: "1" }, file: "2", to: {} });
    for (const [source, mode] of [
      ["tree", "700"],
      ["file", "600"],
    ]) {
      const job = await world.holdBefore("^write .*/to/", { kind: "copy", sources: [source], destination: "to" });
      expect(world.shell("stat -c %a to/.*.part").trim()).toBe(mode);
      expect(world.read("to")[source]).toBeUndefined();
      await job.release();
    }
  });
});
