import { needs } from "../support/needs.js";
import { file, link } from "../support/tree.js";
import { remountReadOnly } from "./support/volumes.js";
import { eachWithWorld, notDone } from "./support/World.js";

describe("Changing permissions", () => {
  let world;
  eachWithWorld((fresh) => (world = fresh));

  const setMode = (sources, mode, mask = 0o7777) => world.run({ kind: "set-mode", sources, mode, mask }, "skip");
  const modes = (...paths) => paths.map((path) => (Number(world.stat(path).mode) & 0o7777).toString(8));

  it("changes only the chosen bits, of a FIFO too, and is undone and redone after a restart", async () => {
    const names = ["a\udcff", "X", "pipe"];
    world.write({ "a\udcff": file("a", { mode: 0o600 }), X: { inner: file("", { mode: 0o600 }) } });
    world.shell("mkfifo -m 622 pipe; chmod 2755 X");
    const all = () => world.shell("stat -c %a a* X pipe X/inner").trim().split("\n");
    expect((await setMode(names, 0o040, 0o066)).operation).toEqual(
      jasmine.objectContaining({ kind: "set-mode", count: 3, reversible: true }),
    );
    expect(all()).toEqual(["640", "2751", "640", "600"]);
    await world.restart();
    await world.undo();
    expect(all()).toEqual(["600", "2755", "622", "600"]);
    await world.restart();
    await world.redo();
    expect(all()).toEqual(["640", "2751", "640", "600"]);
  });

  it("lets the owner take all rights from a folder and a file in it, and get them back", async () => {
    world.write({ X: { a: file("a", { mode: 0o640 }) } });
    world.shell("chmod 750 X");
    world.becomeUnprivileged();
    expect((await setMode(["X", "X/a"], 0)).notDone).toEqual([]);
    expect(modes("X")).toEqual(["0"]);
    expect((await world.undo()).notDone).toEqual([]);
    expect(modes("X", "X/a")).toEqual(["750", "640"]);
  });

  it("never goes through a link, also where one has taken the item's place", async () => {
    world.write({ target: file("", { mode: 0o600 }), l: link("target"), a: file("", { mode: 0o644 }), b: "" });
    expect(notDone(world, await setMode(["l", "a"], 0o600))).toEqual({ l: "is-link" });
    world.shell("ln -sf target a");
    expect(notDone(world, await world.undo("skip"))).toEqual({ a: "is-link" });
    const request = { kind: "set-mode", sources: ["b"], mode: 0o777, mask: 0o777 };
    const job = await world.holdBefore("^fsync .*jsonl", request, "skip");
    world.shell("ln -sf target b");
    expect(notDone(world, await job.release())).toEqual({ b: "is-link" });
    expect(modes("target")).toEqual(["600"]);
  });

  it("asks before an undo overrides a later change, or touches another file of that name", async () => {
    world.write({ a: file("a", { mode: 0o644 }), b: file("b", { mode: 0o644 }), c: file("secret", { mode: 0o600 }) });
    await setMode(["a", "b"], 0o600);
    world.shell("chmod 400 a; mv c b");
    const report = await world.undo(({ path }) => (path === world.at("a") ? "confirm" : "skip"));
    expect(report.questions.map(({ change }) => change)).toEqual(["mode", "mode"]);
    expect(modes("a", "b")).toEqual(["644", "600"]);
    expect(report.operation.isPartlyUndone).toBeTrue();
  });

  it("is refused for another user's file, and where the set-group-id bit would be lost", async () => {
    needs("root");
    world.write({ theirs: file("", { mode: 0o644 }), shared: "" });
    world.becomeUnprivileged();
    world.shell("chown 0 theirs; chgrp 0 shared; chmod 2755 shared");
    const report = await setMode(["theirs", "shared"], 0, 0o004);
    expect(notDone(world, report)).toEqual({ theirs: "not-owner", shared: "denied" });
    expect([report.operation, modes("theirs", "shared")]).toEqual([undefined, ["644", "2755"]]);
  });

  it("is refused on a drive without modes and on a read-only one, and leaves no history", async () => {
    world.write({ a: "" }, world.mount("exfat", "stick"));
    world.write({ a: "" }, world.mount("tmpfs", "disc"));
    remountReadOnly(world.at("disc"));
    const report = await setMode(["stick/a", "disc/a"], 0o640);
    expect(notDone(world, report)).toEqual({ "stick/a": "no-modes", "disc/a": "read-only" });
    expect([report.outcome, report.operation]).toEqual(["failed", undefined]);
  });

  it("refuses a number that is no mode", async () => {
    world.write({ a: "" });
    for (const mode of [-1, 0o10000, 1.5, NaN])
      expect(notDone(world, await setMode(["a"], mode))).toEqual({ a: "unsupported" });
  });
});
