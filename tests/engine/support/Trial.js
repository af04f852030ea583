import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { namesIn } from "../../support/tree.js";

const TEMPORARY = /(^|\/)\.file-explorer-[^/]*\.part/;
const MODE = " (mode)";
const IN_TRASH = /\/\.?Trash(-\d+)?\/files\//;
const TRASH_ITSELF = /\/\.?Trash(-\d+)?(\/|$)/;

/** Merges, replaces and confirms. It skips what it could only replace for good, or keep under a name not rehearsed. */
const goOn =
  (onError) =>
  ({ kind, choices, canUndoReplace }) => {
    if (kind === "no-trash" || (canUndoReplace === false && choices[0] !== "merge")) return "skip";
    return kind === "error" ? onError : choices[0];
  };
const MOST_RETRIES = 20;
const agreeable = goOn("cancel");

/** Runs one scenario again and again in a world that has a second device, with a fault at a chosen step. */
export class Trial {
  constructor(world, scenario) {
    Object.assign(this, { world, scenario });
  }

  /** Runs it undisturbed, to learn its result and its steps: the system calls that it makes. */
  async rehearse({ withReads } = {}) {
    await this.#setUp();
    await this.world.inject({ withReads });
    const report = await this.world.run(this.scenario.request, agreeable);
    assert.deepEqual([report.outcome, report.notDone], ["done", []]);
    this.result = this.#snapshot();
    assert.notDeepEqual(visible(this.result), visible(this.start));
    return this.world.inject();
  }

  /** `recovery` is "finish" or "roll-back"; `again` kills the first recovery too. Returns the number of kills. */
  async kill(at, recovery, again) {
    const { world } = this;
    await this.#setUp();
    await world.inject({ action: "kill", at });
    if ((await world.run(this.scenario.request, agreeable)).outcome !== "died") {
      // When an answer arrives decides which steps share a batch, so a run can make fewer calls than the rehearsal.
      assert((await world.inject()).length < at, "The engine has outlived its kill");
      this.#expectOneOf([this.result]);
      return 0;
    }
    await this.#checkAfterCrash();
    let kills = 1;
    let operation = this.#interrupted();
    if (!operation) {
      this.#expectOneOf([this.start, this.result]);
      return kills;
    }
    if (again) {
      await world.inject({ action: "kill", at: again });
      if ((await world.run({ kind: recovery, operation }, agreeable)).outcome === "died") {
        kills++;
        await this.#checkAfterCrash();
        // The interrupted run may now be the rollback itself, so finishing leads to either end.
        if ((operation = this.#interrupted())) await this.#recover("finish", operation);
      }
      await world.inject();
    } else await this.#recover(recovery, operation);
    this.#expectOneOf(recovery === "finish" ? [this.result] : again ? [this.start, this.result] : [this.start]);
    return kills;
  }

  /** `answer` is "retry" or "skip" for an error that happens once, or "lasting" for one that stays. */
  async fail(at, errno, answer) {
    const { world, scenario } = this;
    await this.#setUp();
    await world.inject({ action: errno, at, until: answer === "lasting" ? 1e9 : at, withReads: true });
    let retries = 0;
    const report = await world.run(scenario.request, (question) => {
      if (question.kind === "error" && answer === "retry") retries++;
      return goOn(answer === "retry" && retries <= MOST_RETRIES ? "retry" : "skip")(question);
    });
    assert(retries <= MOST_RETRIES, "Retry does not help, although the error has passed");
    assert.notEqual(report.outcome, "died", report.errors);
    await world.inject();
    this.#checkInvariant();
    if (report.outcome === "done" && report.notDone.length === 0)
      assert.deepEqual(visible(this.#snapshot()), visible(this.result), "The report claims a success");
    if (answer === "lasting") await world.restart();
    const operation = this.#interrupted();
    if (operation) await this.#recover("roll-back", operation);
    else if (!isDeepStrictEqual(visible(this.#snapshot()), visible(this.start))) {
      // What was done in part can be taken back; an undo that has got nowhere yet is completed first.
      const isUndo = scenario.request.kind === "undo";
      if (isUndo && world.engine.history[0].state === "done") await world.undo(agreeable);
      await world.run({ kind: isUndo ? "redo" : "undo" }, agreeable);
    }
    this.#expectOneOf([this.start], { allowsOrphanedRecords: true });
  }

  async #setUp() {
    const { world, scenario } = this;
    const other = world.at("other");
    const trashes = this.#trashes().flatMap((trash) => [join(trash, "files"), join(trash, "info")]);
    for (const folder of [world.work, other, ...trashes, join(world.state, "journal")].filter(fs.existsSync))
      for (const item of namesIn(folder).map((name) => join(folder, name)))
        if (item !== other && !this.#trashes().includes(item)) fs.rmSync(item, { recursive: true });
    // With the same folders there each time, a scenario always makes the same calls.
    for (const folder of trashes) fs.mkdirSync(folder, { recursive: true });
    world.write(scenario.files);
    for (const request of scenario.before ?? []) assert.equal((await world.run(request, agreeable)).outcome, "done");
    this.start = this.#snapshot();
  }

  #trashes() {
    return [this.world.trash, this.world.at(`other/.Trash-${process.getuid()}`)];
  }

  /** Every path in the world's files and trashes, with its content; and its mode, if the scenario is about that. */
  #snapshot() {
    const found = {};
    const visit = (path) => {
      const stats = fs.lstatSync(path);
      if (this.scenario.withModes && !TRASH_ITSELF.test(path)) found[path + MODE] = stats.mode.toString(8);
      if (!stats.isDirectory())
        found[path] = stats.isFile() ? fs.readFileSync(path, "utf8") : `-> ${fs.readlinkSync(path)}`;
      else {
        found[path] = "folder";
        for (const name of fs.readdirSync(path)) if (!name.startsWith("directorysizes")) visit(join(path, name));
      }
    };
    [this.world.work, this.world.trash].forEach(visit);
    return found;
  }

  #checkInvariant() {
    const isContent = ([path, content]) =>
      content !== "folder" && !path.endsWith(MODE) && (IN_TRASH.test(path) || !TRASH_ITSELF.test(path));
    const now = Object.entries(this.#snapshot()).filter((entry) => isContent(entry) && !TEMPORARY.test(entry[0]));
    const whole = new Set([...Object.values(this.start), ...Object.values(this.result)]);
    for (const [path, content] of now) assert(whole.has(content), `A partial file stands at ${path}`);
    for (const [origin, content] of Object.entries(this.start).filter(isContent)) {
      // `onTheWay` lists, by origin, where else an item that moves in several steps may be found.
      const stops = this.scenario.onTheWay?.[origin.slice(this.world.work.length + 1)]?.map(this.world.at) ?? [];
      const isRightPlace = (path) =>
        stops.includes(path) || this.start[path] === content || this.result[path] === content || IN_TRASH.test(path);
      assert(
        now.some(([path, found]) => found === content && isRightPlace(path)),
        `${origin} is lost`,
      );
    }
  }

  async #checkAfterCrash() {
    this.#checkInvariant();
    await this.world.restart();
    assert.equal(this.#claims().length > 0, this.#interrupted() !== undefined);
  }

  async #recover(kind, operation) {
    const report = await this.world.run({ kind, operation }, agreeable);
    assert.deepEqual([report.outcome, report.notDone], ["done", []]);
  }

  #expectOneOf(snapshots, { allowsOrphanedRecords } = {}) {
    this.#checkInvariant();
    const now = this.#snapshot();
    const expected = snapshots.find((snapshot) => isDeepStrictEqual(visible(now), visible(snapshot))) ?? snapshots[0];
    assert.deepEqual(visible(now), visible(expected));
    assert.deepEqual(
      [Object.keys(now).filter((path) => TEMPORARY.test(path)), this.#claims(), this.#interrupted()],
      [[], [], undefined],
    );
    for (const trash of this.#trashes()) {
      const items = namesIn(join(trash, "files"))
        .map((name) => `${name}.trashinfo`)
        .sort();
      assert.deepEqual(
        namesIn(join(trash, "info")).filter((name) => !allowsOrphanedRecords || items.includes(name)),
        items,
      );
    }
  }

  #interrupted() {
    return this.world.engine.history.find((operation) => operation.state === "interrupted")?.id;
  }

  #claims() {
    const folder = join(this.world.state, "unfinished");
    return fs.existsSync(folder) ? namesIn(folder) : [];
  }
}

function visible(snapshot) {
  return Object.fromEntries(
    Object.entries(snapshot).filter(([path]) => !TRASH_ITSELF.test(path) && !TEMPORARY.test(path)),
  );
}

/** Adds to a failure which trial it was. */
export function naming(trial, promise) {
  return promise.catch((error) => Promise.reject(new Error(`${trial}: ${error.message}`, { cause: error })));
}
