import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { file, link, namesIn, numberedFiles } from "../support/tree.js";
import { until } from "../support/wait.js";
import { eachWithWorld, notDone } from "./support/World.js";

let world;
eachWithWorld((fresh) => (world = fresh));

const MIB = 1 << 20;
const READERS = {
  zip: { unzip: "unzip -qK^ ../x.zip", "7z": "7z x -snl ../x.zip" },
  "tar.gz": { tar: "tar -xpzf ../x.tar.gz", "7z": "7z x -so ../x.tar.gz | 7z x -si -ttar -snl" },
};
/** Text that shrinks to about a half. */
const text = (bytes) => randomBytes(bytes / 2).toString("hex");
const details = (folder) =>
  world.shell(`cd ${folder}; find . -mindepth 1 ! -type l -printf '%p %y %m %Ts\\n' | sort`).split("\n");

for (const [format, readers] of Object.entries(READERS))
  describe(`Compressing to ${format}`, () => {
    const name = `x.${format}`;
    const request = (sources, destination = ".") => ({ kind: "compress", sources, destination, name, format });
    const unpack = (command = Object.values(readers)[0]) => {
      world.shell(`rm -rf out; mkdir out; cd out; ${command}`);
      return world.read("out");
    };

    it("keeps content, modes, dates, links and empty folders for other programs, and is undone", async () => {
      const long = "n".repeat(255);
      world.write({
        in: {
          X: {
            empty: {},
            nothing: "",
            "Grüße 日本.txt": file("hello", { modified: new Date("2001-02-03T04:05:07Z") }),
            old: file("old", { modified: new Date("1975-01-01T00:00:01Z") }),
            run: file("#!/bin/sh", { mode: 0o750 }),
            pieces: text(2 * MIB),
            mixed: Buffer.concat([randomBytes(MIB), Buffer.from(text(5000))]),
            [long]: { [long]: "deep" },
            far: link(`${long}/${long}`),
            broken: link("nowhere"),
          },
        },
      });
      world.shell("chmod 710 in/X/empty; touch -d 2010-10-10 in/X/empty");
      const report = await world.run(request(["in/X"]));
      expect([report.outcome, report.notDone, report.results]).toEqual(["done", [], [world.at(name)]]);
      expect(Number(world.stat(name).mode) & 0o777).toBe(0o666 & ~process.umask());
      for (const [reader, command] of Object.entries(readers)) {
        unpack(command);
        expect(world.shell("diff -rq --no-dereference in out || true")).withContext(reader).toBe("");
        expect(details("out")).withContext(reader).toEqual(details("in"));
      }
      await world.undo();
      expect([namesIn(world.work), namesIn(`${world.trash}/files`)]).toEqual([["in", "out"], [name]]);
    });

    it("keeps odd names, follows no link, and leaves itself out", async () => {
      const X = { "caf\udce9": "1", ["\udcff".repeat(120)]: "2", "a\\b\nc": "3", loop: link("."), to: link("\udce9") };
      world.write({ X: { ...X, big: text(3 * MIB) } });
      expect((await world.run(request(["X"], "X"))).notDone).toEqual([]);
      world.shell(`mv X/${name} .`);
      expect(unpack().X).toEqual({ ...X, big: jasmine.any(String) });
    });

    it("keeps the paths of items from several folders, and numbers a name that is taken", async () => {
      world.write({ top: { a: { same: "1", other: "" }, b: { c: { same: "2" } } }, [name]: "mine" });
      const report = await world.run(request(["top/a/same", "top/b/c", "top/b/c/same"]));
      expect([report.results, world.read()[name]]).toEqual([[world.at(`x (2).${format}`)], "mine"]);
      fs.renameSync(report.results[0], world.at(name));
      expect(unpack()).toEqual({ a: { same: "1" }, b: { c: { same: "2" } } });
    });

    it("takes out again, and reports, a file that fails or changes half way", async () => {
      world.write({ X: { a: "first", big: text(4 * MIB), z: "last" } });
      const lastPiece = { match: "^read .*/big", at: 4, withReads: true };
      await world.inject({ action: "EIO", ...lastPiece });
      expect(notDone(world, await world.run(request(["X"]), "skip"))).toEqual({ "X/big": "io" });
      expect(unpack()).toEqual({ X: { a: "first", z: "last" } });
      const changes = ["echo more >> X/big", "truncate -s -100 X/big", "echo new | dd of=X/big conv=notrunc"];
      for (const change of changes) {
        fs.rmSync(world.at(name));
        const job = await world.holdBefore("", request(["X"]), "retry", lastPiece);
        world.shell(change);
        const report = await job.release();
        expect(report.questions.map(({ failure }) => failure.code)).toEqual(["changed-while-read"]);
        unpack();
        expect(world.shell("diff -rq X out/X || true")).withContext(change).toBe("");
      }
    });

    it("makes no archive of nothing", async () => {
      const report = await world.run(request(["gone"]), "skip");
      expect([report.outcome, notDone(world, report), world.read()]).toEqual(["failed", { gone: "not-found" }, {}]);
    });

    it("can be paused and cancelled inside a huge file", async () => {
      world.shell("truncate -s 100G huge");
      const job = await world.start(request(["huge"]), "confirm");
      await until(() => job.progress.at(-1)?.bytesDone > 0, "progress");
      job.send("pause");
      await until(() => job.state() === "paused", "the pause");
      job.send("cancel");
      expect([(await job.done).outcome, namesIn(world.work)]).toEqual(["cancelled", ["huge"]]);
    });

    it("refuses beforehand only what will not fit, and leaves nothing if it is tried anyway", async () => {
      world.mount("tmpfs", "small", { size: "1m" });
      world.write({ noise: randomBytes(2 * MIB), zeros: Buffer.alloc(4 * MIB) });
      const failure = { code: "no-space", path: world.at(`small/${name}`) };
      await world.inject({});
      expect((await world.run(request(["noise"], "small"))).questions[0].failure).toEqual(failure);
      expect(await world.inject()).toEqual([]);
      const report = await world.run(request(["noise"], "small"), "confirm");
      expect([report.outcome, report.notDone[0].failure, world.read("small")]).toEqual(["failed", failure, {}]);
      expect((await world.run(request(["zeros"], "small"))).outcome).toBe("done");
    });
  });

describe("An archive", () => {
  const pack = (format, answers) =>
    world.run({ kind: "compress", sources: ["X"], destination: ".", name: `x.${format}`, format }, answers);

  it("in tar keeps hard links, FIFOs and dates before 1970; zip reports the FIFO", async () => {
    world.write({ X: { a: "shared" } });
    world.shell("ln X/a X/b; mkfifo X/pipe; touch -d 1960-01-01 X/a");
    expect(notDone(world, await pack("zip"))).toEqual({ "X/pipe": "unsupported" });
    expect(world.shell("unzip -p x.zip")).toBe("sharedshared");
    expect((await pack("tar.gz")).notDone).toEqual([]);
    world.shell("tar -dzf x.tar.gz; mkdir out; tar -xzf x.tar.gz -C out");
    expect([world.stat("out/X/b").nlink, world.stat("out/X/pipe").isFIFO()]).toEqual([2n, true]);
  });

  it("in zip stores what is compressed already, and can be added to by zip", async () => {
    world.write({ X: { noise: randomBytes(5000), "p.JPG": text(5000), words: text(5000) }, more: "more" });
    await pack("zip");
    world.shell("zip x.zip more; zip -T x.zip");
    const methods = world.shell("unzip -Z x.zip").match(/ (stor|def)/g);
    expect(methods.join("")).toBe(" stor stor stor def stor");
  });

  it("in zip has a whole directory when that outgrows its buffer", async () => {
    const long = "n".repeat(250);
    world.write(numberedFiles(600), `X/${Array(8).fill(long).join("/")}`);
    await pack("zip");
    expect([world.shell("unzip -tq x.zip >&2; unzip -Z1 x.zip | wc -l"), namesIn(world.work)]).toEqual([
      "609\n",
      ["X", "x.zip"],
    ]);
  });

  it("is private until it is whole", async () => {
    world.write({ X: { a: "secret" } });
    const request = { kind: "compress", sources: ["X"], destination: ".", name: "x.zip", format: "zip" };
    const job = await world.holdBefore("^fchmod", request);
    expect(world.shell("stat -c %a .*.part")).toBe("600\n");
    await job.release();
  });

  it("lacks, and reports, what may not be read", async () => {
    world.write({ X: { a: "1", locked: { b: "2" }, secret: file("3", { mode: 0 }) } });
    world.shell("chmod 0 X/locked");
    world.becomeUnprivileged();
    expect(notDone(world, await pack("zip", "skip"))).toEqual({ "X/locked": "denied", "X/secret": "denied" });
    expect(world.shell("unzip -Z1 x.zip")).toBe("X/\nX/a\n");
  });
});
