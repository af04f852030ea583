// A seeded share of what the soak's parts line-cuts, server-kills and server-errors do at every step.
import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { needs } from "../support/needs.js";
import { ENGINE_SCRIPT } from "./support/Engine.js";
import { seeded } from "./support/scenarios.js";
import { SERVER_RUNS } from "./support/ServerTrial.js";
import { naming } from "./support/Trial.js";

const CHANGE = /^sftp\.(open|write|rename|remove|mkdir|rmdir)( |$)/;

let trial;
beforeEach(() => needs("openssh-server"));
afterEach(() => trial?.world.close());

/** Returns a function that chooses one of the calls that change the server, with its number. */
function chooser(calls, seed) {
  const random = seeded(seed * 7919);
  const changes = calls.map((call, index) => ({ call, at: index + 1 })).filter(({ call }) => CHANGE.test(call));
  return () => changes[random(changes.length)];
}

describe("On an SFTP server, no file is lost", () => {
  for (const [seed, [name, moment, endings]] of [
    ["replace across devices, to a server", "cut-after", ["cancel", "finish"]],
    ["move across devices, from a server", "cut", ["retry", "roll-back"]],
  ].entries())
    it(`by a cut line in: ${name}`, async () => {
      trial = SERVER_RUNS[name]();
      const choose = chooser(await trial.requests(), seed);
      for (const then of endings) {
        const { at, call } = choose();
        await expectAsync(naming(`${moment} ${call}, ${then}`, trial.cut({ at, moment, then }))).toBeResolvedTo(1);
      }
    });

  it("by a kill or a refused request in a replacement", async () => {
    trial = SERVER_RUNS["replace, on a server"]();
    const killed = chooser(await trial.rehearse(), 2)();
    await expectAsync(naming(`killed at ${killed.call}`, trial.kill(killed.at, "finish"))).toBeResolvedTo(1);
    const refused = chooser(await trial.rehearse({ withReads: true }), 3)();
    await expectAsync(naming(`EIO at ${refused.call}`, trial.fail(refused.at, "EIO", "skip"))).toBeResolved();
  });

  it("in a trash that nobody looks in, when the server once refuses to name the login folder", async () => {
    trial = SERVER_RUNS["replace, on a server"]();
    const at = 1 + (await trial.rehearse({ withReads: true })).indexOf("sftp.realpath");
    expect(at).toBeGreaterThan(0);
    await trial.world.restart();
    await expectAsync(trial.fail(at, "EIO", "skip")).toBeResolved();
  });
});

describe("A job on an SFTP server", () => {
  it("keeps and reports what the server has failed to list for a deletion, and offers no Retry that cannot help", async () => {
    trial = SERVER_RUNS["delete, on a server"]();
    const { world } = trial;
    world.write({ X: { a: "a" }, b: "b" });
    await world.inject({ action: "EIO", match: "^sftp\\.lstat .*/X$", withReads: true });
    const { questions, notDone } = await world.run({ kind: "delete", sources: ["X", "b"] });
    expect([questions, notDone.map(({ failure }) => failure.code)]).toEqual([[], ["server-refused"]]);
    expect(world.read()).toEqual({ X: { a: "a" } });
  });

  it("says so if the server refuses a folder's mode, and takes those of the files", async () => {
    trial = SERVER_RUNS["copy what exists only here, to a server"]();
    const { world } = trial;
    world.write({ X: { a: "a" }, other: {} });
    await world.inject({ action: "EACCES", match: "^sftp\\.setstat ", until: 1e9 });
    const report = await world.copy(["X"], "other");
    expect([report.outcome, report.notDone, world.read("other")]).toEqual(["done", [], { X: { a: "a" } }]);
    expect(report.caveats).toEqual([jasmine.objectContaining({ kind: "limits", limits: ["modes"] })]);
  });
});

describe("The test of cut lines", () => {
  it("finds the loss in an engine that removes a move's source before the upload has its name", async () => {
    trial = SERVER_RUNS["replace across devices, to a server"]();
    const { root, options } = trial.world;
    const publishing = "this.published = await place(";
    const engine = fs.readFileSync(ENGINE_SCRIPT, "utf8");
    expect(engine).toContain(publishing);
    options.script = join(root, "engine.js");
    fs.writeFileSync(options.script, engine.replace(publishing, `require("fs").unlinkSync(source); ${publishing}`));
    fs.copyFileSync(join(dirname(ENGINE_SCRIPT), "sftp.js"), join(root, "sftp.js"));
    fs.symlinkSync(dirname(dirname(createRequire(import.meta.url).resolve("koffi"))), join(root, "node_modules"));
    const at = 1 + (await trial.requests()).findLastIndex((call) => call.startsWith("sftp.rename"));
    await expectAsync(trial.cut({ at, moment: "cut", then: "finish" })).toBeRejectedWithError(/work\/a is lost/);
  });
});
