import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { namesIn } from "../../support/tree.js";
import { until } from "../../support/wait.js";
import { checkInvariant, orphanedRecords, takeSnapshot, TEMPORARY, visible, withoutModes } from "./snapshots.js";

/** Merges, replaces and confirms. It skips what it could only replace for good, or keep under a name not rehearsed. */
const goOn =
  (onError) =>
  ({ kind, choices, canUndoReplace }) => {
    if (kind === "no-trash" || (canUndoReplace === false && choices[0] !== "merge")) return "skip";
    return kind === "error" || kind === "drive" ? onError : choices[0];
  };
const MAX_RETRIES = 20;
export const agreeable = goOn("cancel");

/** Runs one scenario again and again in a world that has a second device, with a fault at a chosen step. */
export class Trial {
  constructor(world, scenario) {
    Object.assign(this, { world, scenario });
  }

  /** Runs it undisturbed, to learn its result and its steps: the system calls that it makes. */
  async rehearse({ withReads } = {}) {
    await this.setUp();
    await this.world.inject({ withReads });
    expectWhole(await this.world.run(this.scenario.request, agreeable));
    this.result = this.snapshot();
    assert(!this.looksLike(this.start), "The scenario changes nothing");
    return this.world.inject();
  }

  /**
   * `recovery` is "finish" or "roll-back"; `again` kills the first recovery too, at that step. `aftermath` runs after
   * each kill, and after a job that ends before its kill. Returns the number of kills.
   */
  async kill(at, recovery, again, aftermath) {
    const { world } = this;
    await this.setUp();
    await world.inject({ action: "kill", at });
    const report = await world.run(this.scenario.request, agreeable);
    if (report.outcome !== "died") {
      // When an answer arrives decides which steps share a batch, so a run can make fewer calls than the rehearsal.
      assert((await world.inject()).length < at, "The engine has outlived its kill");
      expectWhole(report);
      if (aftermath) await this.#restartAfter(aftermath);
      this.expectOneOf([this.result]);
      return 0;
    }
    await this.#restartAfter(aftermath);
    let kills = 1;
    if (!this.interrupted()) {
      this.expectOneOf([this.start, this.result]);
      return kills;
    }
    if (again) {
      await world.inject({ action: "kill", at: again });
      if ((await world.run({ kind: recovery, operation: this.interrupted() }, agreeable)).outcome === "died") {
        kills++;
        await this.#restartAfter(aftermath);
        // The interrupted run may now be the rollback itself, so finishing leads to either end.
        if (this.interrupted()) await this.recover("finish");
      }
      await world.inject();
    } else await this.recover(recovery);
    this.expectOneOf(recovery === "finish" ? [this.result] : again ? [this.start, this.result] : [this.start]);
    return kills;
  }

  /** `answer` is "retry" or "skip" for an error that happens once, or "lasting" for one that stays. */
  async fail(at, errno, answer) {
    const { world, scenario } = this;
    await this.setUp();
    await world.inject({ action: errno, at, until: answer === "lasting" ? 1e9 : at, withReads: true });
    let retries = 0;
    const report = await world.run(scenario.request, (question) => {
      if (question.kind === "error" && answer === "retry") retries++;
      return goOn(answer === "retry" && retries <= MAX_RETRIES ? "retry" : "skip")(question);
    });
    assert(retries <= MAX_RETRIES, "Retry does not help, although the error has passed");
    assert.notEqual(report.outcome, "died", report.errors);
    const failed = (await world.inject())[at - 1];
    this.checkInvariant();
    if (isWhole(report)) this.#expectSuccess(report, `${errno} ${failed}`);
    if (answer === "lasting") await world.restart();
    await this.takeBack();
    this.expectOneOf([this.start], { allowsOrphanedRecords: true });
  }

  /** Rolls back or undoes whatever the job has done. */
  async takeBack() {
    const { world, scenario } = this;
    if (this.interrupted()) return this.recover("roll-back");
    if (scenario.isPermanent || this.looksLike(this.start)) return;
    // An undo that has got nowhere yet is completed first.
    const isUndo = scenario.request.kind === "undo";
    if (isUndo && world.engine.history[0].state === "done") await world.undo(agreeable);
    return world.run({ kind: isUndo ? "redo" : "undo" }, agreeable);
  }

  /** Nobody is asked, nothing hidden stays, and no name that was to be replaced is left empty. */
  async expectCleanedUp() {
    await until(() => this.isIdle(), "the clean-up");
    await this.restart();
    const now = this.snapshot();
    assert.deepEqual(
      Object.keys(now).filter((path) => TEMPORARY.test(path)),
      [],
    );
    this.checkInvariant();
    if (["undo", "redo"].includes(this.scenario.request.kind)) return;
    const lasting = Object.keys(visible(this.start, {})).filter((path) => path in this.result);
    assert.deepEqual(
      lasting.filter((path) => !(path in now)),
      [],
    );
  }

  /** The journal must still be true enough to undo by. */
  async undo() {
    const report = await this.takeBack();
    if (!report) return;
    expectWhole(report);
    assert.deepEqual(
      report.questions.filter(({ kind }) => kind === "changed"),
      [],
    );
    this.expectOneOf([this.start]);
  }

  async setUp() {
    const { world, scenario } = this;
    const other = world.at("other");
    for (const folder of [world.work, other, world.trash, join(world.state, "journal")].filter(fs.existsSync))
      for (const item of namesIn(folder).map((name) => join(folder, name)))
        if (item !== other) await until(() => tryToRemove(item), `${item} to be gone`);
    this.prepareTrashes([world.trash, join(other, `.Trash-${process.getuid()}`)]);
    world.write(scenario.files);
    for (const request of scenario.before ?? []) assert.equal((await world.run(request, agreeable)).outcome, "done");
    this.start = this.snapshot();
  }

  /** With the same folders there each time, a scenario always makes the same calls. */
  prepareTrashes(trashes) {
    for (const trash of trashes)
      for (const name of ["files", "info"]) fs.mkdirSync(join(trash, name), { recursive: true });
  }

  checkInvariant() {
    checkInvariant(this.snapshot(), this);
  }

  looksLike(snapshot) {
    return isDeepStrictEqual(visible(this.snapshot(), this.scenario), visible(snapshot, this.scenario));
  }

  /** The files are as in one of the snapshots, and nothing is left over from the job. */
  expectOneOf(snapshots, { allowsOrphanedRecords } = {}) {
    const snapshot = this.snapshot();
    checkInvariant(snapshot, this);
    const now = visible(snapshot, this.scenario);
    const wanted = snapshots.map((each) => visible(each === this.start ? this.#restorable(now) : each, this.scenario));
    assert.deepEqual(now, wanted.find((each) => isDeepStrictEqual(now, each)) ?? wanted[0]);
    const temporary = Object.keys(snapshot).filter((path) => TEMPORARY.test(path));
    // A deletion that is not finished may have stopped between an item and its record, which is then only litter.
    const isStopped = this.scenario.isPermanent && snapshots.includes(this.start);
    const orphaned = allowsOrphanedRecords || isStopped ? [] : orphanedRecords(snapshot);
    assert.deepEqual([temporary, orphaned, this.#claims(), this.interrupted()], [[], [], [], undefined]);
  }

  async recover(kind) {
    expectWhole(await this.world.run({ kind, operation: this.interrupted() }, agreeable));
  }

  interrupted() {
    return this.world.engine.history.find((operation) => operation.state === "interrupted")?.id;
  }

  async restart({ mayAwaitCleanUp } = {}) {
    const { problems } = await this.world.restart();
    assert.deepEqual(problems, []);
    const isParked = this.world.engine.history.some(({ parked }) => parked);
    if (this.interrupted() || isParked) assert(!this.isIdle(), "The window would miss the job");
    else if (!mayAwaitCleanUp) assert(this.isIdle(), "A claim is left");
  }

  /** Whether no operation is running, unfinished or waiting to be cleaned up. */
  isIdle() {
    return this.#claims().length === 0;
  }

  /** A refusal can look like a volume's limit: it has no trash, or it does not keep modes. */
  #expectSuccess({ caveats = [] }, fault) {
    const { scenario } = this;
    const now = visible(this.snapshot(), scenario);
    const result = visible(this.result, scenario);
    if (scenario.withoutTrash && isDeepStrictEqual(now, { ...result, ...scenario.withoutTrash })) return;
    // The engine trusts a local POSIX drive with modes, so it gives no notice there.
    const mayLackModes = /^EACCES fchmod /.test(fault) || caveats.some(({ limits }) => limits?.includes("modes"));
    const compared = mayLackModes ? withoutModes : (snapshot) => snapshot;
    assert(isDeepStrictEqual(compared(now), compared(result)), `The report claims a success after ${fault}`);
  }

  async #restartAfter(aftermath) {
    await aftermath?.();
    this.checkInvariant();
    await this.restart();
  }

  /** The start, without what a permanent deletion has already removed. */
  #restorable(now) {
    const isKept = ([path]) => !this.scenario.isPermanent || path in now || path in this.result;
    return Object.fromEntries(Object.entries(this.start).filter(isKept));
  }

  snapshot() {
    return takeSnapshot(this.world, this.scenario);
  }

  #claims() {
    const folder = join(this.world.state, "unfinished");
    return fs.existsSync(folder) ? namesIn(folder) : [];
  }
}

export const isWhole = ({ outcome, notDone }) => outcome === "done" && notDone.length === 0;

export function expectWhole(report) {
  const { outcome, notDone, questions, errors } = report;
  assert(isWhole(report), `The job is not done: ${JSON.stringify({ outcome, notDone, questions, errors })}`);
}

/** Adds to a failure which trial it was. */
export function naming(trial, promise) {
  return promise.catch((error) => Promise.reject(new Error(`${trial}: ${error.message}`, { cause: error })));
}

/** The engine may still be writing the sizes of trashed folders. */
function tryToRemove(item) {
  try {
    fs.rmSync(item, { recursive: true, force: true });
    return true;
  } catch (error) {
    if (error.code === "ENOTEMPTY") return false;
    throw error;
  }
}
