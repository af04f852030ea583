import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { until } from "../../support/wait.js";
import { DriveWorld } from "./DriveWorld.js";
import { agreeable, expectWhole, isWhole, Trial } from "./Trial.js";

/** A trial on real drives, which lose power or are pulled out at a chosen step. */
export class DriveTrial extends Trial {
  #stranger;

  /** `isApart` puts the files on another drive than the journal. */
  constructor(scenario, { isApart, script, megabytes, withoutKoffi }) {
    const { files, request, before } = scenario;
    const hasOther = "other" in files || JSON.stringify([request, before]).includes('"other');
    super(new DriveWorld({ isApart, hasOther, megabytes }), scenario);
    this.world.options = { script, withoutKoffi };
  }

  /** The steps of an undisturbed run, and one beyond them, which comes after the job has said that it is done. */
  async steps() {
    return [...(await this.rehearse()).map((call) => call.replaceAll(this.world.media, "")), "the end"];
  }

  async setUp() {
    await super.setUp();
    this.world.flush();
  }

  /** The job has to make its trash, which must then last too. */
  prepareTrashes() {
    fs.rmSync(this.world.trash, { recursive: true, force: true });
  }

  /**
   * Cuts the power before the step `at`, or after the job if it has fewer, and with `again` in the recovery too.
   * `afterwards` is "cut" for one more cut when all is over, or "undo". Returns the number of cuts.
   */
  async cutPower({ at, survivals, recovery, again, afterwards }) {
    let cuts = 0;
    const cut = () => this.world.cutPower(survivals).then(() => cuts++);
    await this.kill(at, recovery, again, cut);
    if (afterwards === "cut") {
      const reached = this.looksLike(this.result) ? this.result : this.start;
      await cut();
      await this.restart();
      this.expectOneOf([reached]);
    } else if (afterwards === "undo") await this.undo();
    return cuts;
  }

  /**
   * Pulls a drive out during the step `at`, and brings it back when the job has asked for it.
   * - `isUnmountedLate`: the dead drive stays mounted until the job has run into it.
   * - `isSwapped`: a drive with the same names on it takes its mount point.
   * - `meanwhile`: what happens to the parked job, in order: "restart" and "cancel".
   * - `recovery`: after a restart, "finish" lets it go on and "roll-back" takes it back. After a cancel, "finish" leaves
   *   the clean-up to the engine and "roll-back" undoes it at once. Each must wait for the drive too.
   * - `isElsewhere`: it comes back at another mount point.
   */
  async pullDrive(plan) {
    const { world } = this;
    const { name, at, survival, meanwhile = [], recovery, afterwards } = plan;
    const drive = world.drives[name];
    await this.setUp();
    const { place } = drive;
    const stranger = plan.isSwapped ? this.#makeStranger(place) : undefined;
    await world.inject({ action: "hold-after", at });
    let job = await this.#start(this.scenario.request);
    await until(async () => job.report ?? (await world.engine.isHeld()), "the step");

    drive.fail(survival);
    if (plan.isUnmountedLate) await this.#goOn(job);
    drive.unplug();
    stranger?.plugIn(place);
    const expectUntouched = watch(place, stranger ? "other drive" : "bare mount point");
    for (const id of [...job.open.keys()]) job.answer(id, "retry");
    await this.#goOn(job);
    expectUntouched();
    expectWaitingFor(name, job, plan.isUnmountedLate);

    let wanted = [this.result];
    let isCancelled = false;
    for (const event of job.report ? [] : meanwhile) {
      if (event === "cancel") await cancel(job);
      else await this.restart({ mayAwaitCleanUp: isCancelled });
      isCancelled ||= event === "cancel";
      const parked = world.engine.history.find((operation) => operation.parked);
      assert.equal(parked !== undefined, !isCancelled, "A job comes back parked, unless it was cancelled");
      if (isCancelled) assert.equal(this.interrupted(), undefined);
      const takesBack = recovery === "roll-back" && event === meanwhile.at(-1);
      const request = takesBack && this.#requestToTakeBack(isCancelled);
      if (request) wanted = [this.start];
      const next = request || (parked && { kind: parked.parked, operation: parked.id, isResumed: true });
      job = next && (await this.#start(next));
      if (job) await this.#goOn(job);
      // A clean-up that comes first, and finds that nothing was done, leaves no operation to undo.
      const isGone = () => world.engine.history.every(({ id }) => id !== next.operation);
      if (isCancelled && job?.report?.outcome === "failed" && isGone()) job = undefined;
      if (job) expectWaitingFor(name, job);
    }
    expectUntouched();

    if (!plan.isElsewhere) stranger?.unplug();
    world.bringBack(name, place, plan.isElsewhere);
    if (job && !job.report) {
      job.answers = agreeable;
      // The job would notice by itself, but only after a while.
      for (const id of [...job.open.keys()]) job.answer(id, "retry");
      expectWhole(await job.done);
      // The clean-up may still take its turn, and holds a claim while it finds that it has nothing to do.
      if (isCancelled) await this.expectCleanedUp();
    } else if (!job || !isWhole(job.report)) {
      if (isCancelled) await this.expectCleanedUp();
      await this.takeBack();
      wanted = [this.start];
    }
    this.expectOneOf(wanted);
    if (afterwards === "undo") await this.undo();
    if (plan.isElsewhere) expectUntouched();
    stranger?.unplug();
    return 1;
  }

  /** Undefined where there is nothing that could be taken back in one go. */
  #requestToTakeBack(isCancelled) {
    const { scenario, world } = this;
    if (!isCancelled) return this.interrupted() && { kind: "roll-back", operation: this.interrupted() };
    const [{ id, reversible } = {}] = world.engine.history;
    const isOwn = !scenario.before && !scenario.isPermanent && scenario.request.kind !== "rename-many";
    return isOwn && reversible && { kind: "undo", operation: id };
  }

  /** Starts a job whose questions about errors and drives stay open. */
  async #start(request) {
    const job = await this.world.start(request, (question) => (isTrouble(question) ? undefined : agreeable(question)));
    void job.done.then((report) => (job.report = report));
    return job;
  }

  /** Lets a job run until it ends or can only wait. */
  async #goOn(job) {
    await this.world.inject();
    const isWaiting = () => job.open.size > 0 && job.state() === "asking";
    await Promise.race([job.done, until(() => job.report ?? isWaiting(), "the job to end or ask")]);
  }

  /** A drive that looks just like the one at `place`, trash and all, so that a job which mistakes it finds work to do. */
  #makeStranger(place) {
    const stranger = (this.#stranger ??= this.world.drive());
    stranger.plugIn(join(this.world.root, "stranger"));
    const trash = `.Trash-${process.getuid()}`;
    this.world.shell(
      `cd '${stranger.place}'; find . -mindepth 1 -delete; cp -a '${place}/.' .; mkdir -p ${trash}/files ${trash}/info`,
    );
    stranger.unplug();
    return stranger;
  }
}

const isTrouble = ({ kind }) => kind === "error" || kind === "drive";

/** A job may end without the drive if it has no more use for it. One that has met the dead drive may have failed. */
function expectWaitingFor(name, job, mayHaveFailed) {
  if (job.report) return mayHaveFailed && job.report.outcome !== "died" ? undefined : expectWhole(job.report);
  const open = [...job.open.values()];
  const isForDrive = open.length === 1 && open[0].kind === "drive" && open[0].name.startsWith(name);
  assert(isForDrive, `The job does not ask for ${name}, but: ${JSON.stringify(open)}`);
}

async function cancel(job) {
  job.send("cancel");
  await job.done;
}

/** Returns a check that nothing has been written in the folder since now. */
function watch(folder, what) {
  const before = describeFolder(folder);
  return () => {
    const now = describeFolder(folder);
    const changed = Object.keys({ ...before, ...now }).filter((item) => before[item] !== now[item]);
    assert(changed.length === 0, `The job wrote to the ${what}: ${changed.map((item) => `./${item}`).join(", ")}`);
  };
}

/** Every item with its ctime, which shows even a write that was taken back. */
function describeFolder(folder) {
  const items = ["", ...fs.readdirSync(folder, { recursive: true })];
  return Object.fromEntries(items.map((item) => [item, fs.lstatSync(join(folder, item), { bigint: true }).ctimeNs]));
}
