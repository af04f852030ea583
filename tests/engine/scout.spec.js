import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import koffi from "koffi";
import { files, link } from "../support/tree.js";
import { ENGINE_SCRIPT } from "./support/Engine.js";
import { eachWithWorld } from "./support/World.js";

const { FolderQueue } = await import("../../js/Engine/Scout/FolderQueue.ts");
const { linuxDisk } = await import("../../js/Engine/System/linuxDisk.ts");

describe("The folders of a walk", () => {
  let world;
  eachWithWorld((fresh) => (world = fresh));
  const disk = linuxDisk(koffi);

  function entriesOf(path, sighting) {
    const entries = [];
    const note = (...entry) => void entries.push(entry);
    Array.from(disk.read(path, { folder: note, file: note, failed: note }, sighting));
    return entries;
  }

  /** A slow walker queues the paths over and over, until `isEnough` holds for the visits that came with a sighting. */
  async function walk(paths, isEnough, script = join(dirname(ENGINE_SCRIPT), "scout.js")) {
    const queue = new FolderQueue(world.work, true, script);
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
    expect(await walk(Array(10).fill(world.work), () => true, world.at("missing.js"))).toEqual([]);
  });
});
