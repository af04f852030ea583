import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { SftpServer } from "../../support/shares/SftpServer.js";
import { until } from "../../support/wait.js";
import { SCENARIOS } from "./scenarios.js";
import { agreeable, expectWhole, Trial } from "./Trial.js";
import { World } from "./World.js";

/** Which server a scenario's folder "other" is on, and which the rest. Undefined is this computer. */
const LAYOUTS = { "from a server": { rest: 0 }, "to a server": { other: 0 }, "between servers": { rest: 0, other: 1 } };
/** A server has no tags, duplicates or imports, and an archive there is opened through a local copy. */
const ONLY_LOCAL = /tags|duplicates|import|out of an archive/;

/** Leaves out the greeting, as a job may find its connection open. */
const REQUEST = "^sftp\\.(?!(init|limits|realpath)$)";
const AFTER_CUT = ["wait", "retry", "retry", "cancel", "cancel", "finish", "roll-back"];

/** A world whose files the engine reaches through OpenSSH. The servers start with the first engine. */
class ServerWorld extends World {
  servers = [];

  constructor(layout) {
    super();
    this.layout = layout;
    this.login = this.write({}, "../login");
    this.serverTrash = join(this.login, ".file-explorer-trash");
  }

  get folders() {
    return { ...super.folders, "/server/Trash": this.serverTrash };
  }

  resolve(request) {
    return super.resolve(request, (path) => {
      const server = this.servers[/^other(\/|$)/.test(path) ? this.layout.other : this.layout.rest];
      return server?.url(this.at(path).replace(this.trash, this.serverTrash)) ?? this.at(path);
    });
  }

  async startEngine() {
    while (this.servers.length < Object.keys(this.layout).length)
      this.servers.push(await SftpServer.start({ home: this.login, beside: this.servers[0] }));
    this.options.env = { ...this.servers[0].env, TMPDIR: this.write({}, "../scratch") };
    return super.startEngine();
  }

  /** The ssh of an engine that has been killed still delivers what it had been given. */
  untilServersRest() {
    return until(() => this.servers.every(({ pids }) => pids.length === 0), "the servers to end their sessions");
  }

  async close() {
    await this.engine?.kill();
    await Promise.all(this.servers.map((server) => server.close()));
    await super.close();
  }
}

/** A scenario on real servers, with a fault at a chosen request or local call. */
class ServerTrial extends Trial {
  constructor(scenario, layout) {
    super(new ServerWorld(layout), scenario);
  }

  setUp() {
    const { world } = this;
    world.write({ other: {} });
    for (const folder of [world.serverTrash, world.at("../scratch")])
      if (fs.existsSync(folder))
        for (const name of fs.readdirSync(folder)) fs.rmSync(join(folder, name), { recursive: true });
    return super.setUp();
  }

  prepareTrashes() {
    super.prepareTrashes([this.world.trash, this.world.serverTrash]);
  }

  kill(at, recovery, again) {
    return super.kill(at, recovery, again, () => this.world.engine.child.signalCode && this.world.untilServersRest());
  }

  /** The requests of an undisturbed run. */
  async requests() {
    return (await this.rehearse({ withReads: true })).filter((call) => new RegExp(REQUEST).test(call));
  }

  /**
   * Cuts the line at the request `at`, and returns the number of cuts: a run can make fewer requests than the rehearsal.
   * - `moment`: "cut" before the request, or "cut-after" the server has carried it out.
   * - `then`: the parked job goes on by itself ("wait") or by "retry", or meets "cancel". With "finish" and "roll-back"
   *   its engine is killed, and the next one does that.
   * Whatever has been done is undone at the end.
   */
  async cut({ at, moment, then }) {
    const { world, scenario } = this;
    await this.setUp();
    await world.inject({ action: moment, at, match: REQUEST, withReads: true });
    const isRestarted = then === "finish" || then === "roll-back";
    const job = await world.start(scenario.request, (question) => {
      if (question.kind !== "drive") return agreeable(question);
      if (isRestarted) void world.engine.kill();
      return then === "retry" || then === "cancel" ? then : undefined;
    });
    const report = await job.done;
    const hasParked = report.questions.some(({ kind }) => kind === "drive");
    if (hasParked && isRestarted) await this.#goOnAfterRestart(then);
    else if (hasParked && then === "cancel") {
      assert.equal(report.outcome, "cancelled");
      await this.expectCleanedUp();
      await this.takeBack();
      this.expectOneOf([this.start]);
    } else {
      expectWhole(report);
      const isCut = (await world.inject()).length >= at;
      this.expectOneOf([this.result]);
      if (!isCut) return 0;
      // The job may have ended before it heard of the cut, which would then meet the undo.
      if (!hasParked) await this.restart();
    }
    await this.undo();
    return 1;
  }

  async #goOnAfterRestart(recovery) {
    const { world } = this;
    await world.untilServersRest();
    this.checkInvariant();
    await this.restart();
    const operation = world.engine.history.find(({ parked }) => parked);
    assert(operation, "The job has not come back parked");
    // An undo or redo that has not begun has nothing to roll back.
    if (recovery === "roll-back" && this.interrupted()) {
      await this.recover(recovery);
      return this.expectOneOf([this.start]);
    }
    const connecting = (question) => (question.needsConnection ? "retry" : agreeable(question));
    expectWhole(await world.run({ kind: operation.parked, operation: operation.id, isResumed: true }, connecting));
    this.expectOneOf([this.result]);
  }
}

/** A cut at each request. Its moment, and what follows it, are chosen by `random`. */
export async function lineCuts(rehearsed, random) {
  return (await rehearsed.requests()).map((call, index) => {
    const plan = { at: index + 1, moment: ["cut", "cut-after"][random(2)], then: AFTER_CUT[random(AFTER_CUT.length)] };
    return { call, description: `at ${call}, ${JSON.stringify(plan)}`, run: (trial) => trial.cut(plan) };
  });
}

/** By name, functions that make a trial: every scenario on a server, and those with two devices in each direction. */
export const SERVER_RUNS = Object.fromEntries(
  Object.entries(SCENARIOS)
    .filter(([name]) => !ONLY_LOCAL.test(name))
    .flatMap(([name, scenario]) => {
      const layouts = JSON.stringify([scenario.before, scenario.request]).includes('"other')
        ? LAYOUTS
        : { "on a server": { rest: 0 } };
      return Object.entries(layouts).map(([where, layout]) => [
        `${name}, ${where}`,
        () => new ServerTrial(scenario, layout),
      ]);
    }),
);
