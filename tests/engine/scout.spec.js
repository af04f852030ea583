import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import koffi from "koffi";
import { files, link } from "../support/tree.js";
import { ENGINE_SCRIPT } from "./support/Engine.js";
import { eachWithWorld } from "./support/World.js";

const { FolderQueue } = await import("../../js/Engine/Fs/Scout/FolderQueue.ts");
const { Scout } = await import("../../js/Engine/Fs/Scout/Scout.ts");
const { SharedWork } = await import("../../js/Engine/Fs/Scout/SharedWork.ts");
const { linuxDisk } = await import("../../js/Engine/Fs/linuxDisk.ts");

const SCRIPT = join(dirname(ENGINE_SCRIPT), "scout.js");

describe("The items that are shared with a scout", () => {
  let world;
  eachWithWorld((fresh) => (world = fresh));
  afterEach(() => Scout.takeResting()?.end());
  const disk = linuxDisk(koffi);

  function entriesOf(path, sighting) {
    const entries = [];
    const note = (...entry) => void entries.push(entry);
    Array.from(disk.read(path, { folder: note, file: note, failed: note }, sighting));
    return entries;
  }

  /** A slow walker queues the paths over and over, until `isEnough` holds for the visits that came with a sighting. */
  async function walk(paths, isEnough, queue = new FolderQueue(world.work, true, SCRIPT)) {
    const visits = [];
    const sighted = () => visits.filter(({ sighting }) => sighting);
    let added = 0;
    try {
      do {
        for (let copy = 0; copy < 20; copy++) for (const path of paths) queue.add({ path, serial: added++ });
        for (let visit; (visit = queue.next()); await sleep(1)) visits.push(visit);
      } while (!isEnough(sighted()));
    } finally {
      queue.close();
    }
    expect(visits.map(({ item }) => item.serial).sort((a, b) => a - b)).toEqual([...Array(added).keys()]);
    return sighted();
  }

  it("each come once, and what the scout saw is what the walker would see", async () => {
    world.write({ "odd\udcff": { "f\udcfe": "text", loop: link("loop"), sub: {}, ["n".repeat(255)]: "" }, empty: {} });
    execFileSync("mkfifo", [world.at("pipe")]);
    const paths = [world.at("odd\udcff"), world.at("empty"), world.work];
    const sighted = await walk(paths, (visits) => new Set(visits.map(({ item }) => item.path)).size === paths.length);
    for (const { item, sighting } of sighted) expect(entriesOf(item.path, sighting)).toEqual(entriesOf(item.path));
  });

  it("are left to the walker when they are gone, links, huge or on another drive", async () => {
    const longNames = Array.from({ length: 1100 }, (_, index) => String(index).padEnd(240, "x"));
    world.write({ plain: {}, linked: link("plain"), huge: files(...longNames) });
    const paths = [...["plain", "gone", "linked", "huge"].map((name) => world.at(name)), "/proc/self/fd"];
    const sighted = await walk(paths, (visits) => visits.length >= 10);
    expect(new Set(sighted.map(({ item }) => item.path))).toEqual(new Set([world.at("plain")]));
  });

  it("all come when the scout cannot start", async () => {
    expect(
      await walk(Array(10).fill(world.work), () => true, new FolderQueue(world.work, true, world.at("missing.js"))),
    ).toEqual([]);
  });

  it("never get the sightings that were meant for the walk before", async () => {
    world.write({ before: files("old"), after: files("new") });
    const abandoned = new FolderQueue(world.work, true, SCRIPT);
    do {
      for (let copy = 0; copy < 300; copy++) abandoned.add({ path: world.at("before") });
      await sleep(1);
    } while (!abandoned.next().sighting);
    abandoned.close();
    const sighted = await walk([world.at("after")], (visits) => visits.length >= 10);
    for (const { item, sighting } of sighted) expect(entriesOf(item.path, sighting)).toEqual(entriesOf(item.path));
  });

  it("come level by level where the nearest are wanted first", () => {
    const queue = new FolderQueue(undefined, false, SCRIPT, { nearestFirst: true });
    const order = [];
    queue.add({ path: "" });
    for (let visit; (visit = queue.next());) {
      const { path } = visit.item;
      order.push(path);
      if (path.length < 2) for (const name of "ab") queue.add({ path: path + name });
    }
    expect(order).toEqual(["", "a", "b", "aa", "ab", "ba", "bb"]);
  });

  it("can be piles of small files, of which it sorts those that it can read whole", async () => {
    world.write({ "a\udcff": "same", b: "same", c: "some", short: "sa" });
    const piles = [
      ["a\udcff", "c", "b"],
      ["b", "c"],
      ["a\udcff", "b", "gone"],
      ["a\udcff", "b", "short"],
    ];
    const queue = new SharedWork({
      kind: "piles",
      batch: 8,
      script: SCRIPT,
      errandFor: (items) => items.map(({ path }) => ({ size: 4, paths: piles[path].map((name) => world.at(name)) })),
      sightingsIn: (report) => report.map((sets) => ({ sets })),
    });
    const sighted = await walk(
      [...piles.keys()],
      (visits) => new Set(visits.map(({ item }) => item.path)).size === piles.length,
      queue,
    );
    const expected = [[[world.at("a\udcff"), world.at("b")]], [], undefined, undefined];
    for (const { item, sighting } of sighted) expect(sighting.sets).toEqual(expected[item.path]);
  });
});
