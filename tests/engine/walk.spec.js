import { execFileSync } from "node:child_process";
import { relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { needs } from "../support/needs.js";
import { files, link } from "../support/tree.js";
import "./support/asBundled.js";
import { eachWithWorld } from "./support/World.js";

const { prefetchSmallFiles } = await import("../../js/Engine/Features/Duplicates/sortSmallFiles.ts");
const { disk } = await import("../../js/Engine/Fs/disk.ts");
const { prefetchFolders, walk, WalkedFolder, walkTree } = await import("../../js/Engine/Fs/walk.ts");
const { Prefetcher } = await import("../../js/Engine/Threads/Prefetcher.ts");
const { PrefetchQueue } = await import("../../js/Engine/Threads/PrefetchQueue.ts");

let world;
eachWithWorld((fresh) => (world = fresh));

describe("A walk", () => {
  function visited(options) {
    const [found, failed] = [[], []];
    const visitor = {
      found: (path) => found.push(relative(world.work, path)),
      failed: (path, { failure }) => failed.push(`${relative(world.work, path)}: ${failure.code}`),
    };
    walkTree(world.work, visitor, options);
    return { found: found.sort(), failed: failed.sort() };
  }

  it("goes level by level where the nearest are wanted first", () => {
    const order = [];
    for (const folder of walk(world.work, "", { nearestFirst: true })) {
      order.push(folder.note);
      if (folder.note.length < 2) for (const name of "ab") folder.enter(name, folder.note + name);
    }
    expect(order).toEqual(["", "a", "b", "aa", "ab", "ba", "bb"]);
  });

  it("follows no link, and enters neither the kernel's folders nor itself, and other drives only if it may", () => {
    needs("mount");
    world.write({ drive: {}, kernel: {}, self: {}, up: link("..") });
    world.shell("mount -t tmpfs none drive && touch drive/file && mount -t proc none kernel && mount --bind . self");
    try {
      expect(visited()).toEqual({ found: ["", "drive", "drive/file", "up"], failed: ["self: mount-point"] });
      expect(visited({ staysOnDrive: true })).toEqual({
        found: ["", "up"],
        failed: ["drive: mount-point", "kernel: mount-point", "self: mount-point"],
      });
    } finally {
      world.shell("umount self kernel drive");
    }
  });
});

describe("The items that are shared with a prefetcher", () => {
  const endIdle = () => [Prefetcher.pool.takeIdle()].forEach((idle) => idle && Prefetcher.pool.end(idle));
  beforeEach(endIdle);
  afterEach(endIdle);

  function entriesOf(path, snapshot) {
    const entries = [];
    const note = (...entry) => void entries.push(entry);
    const folder = Object.assign(new WalkedFolder(path, undefined, { disk: disk() }), { snapshot });
    Array.from(folder.read({ folder: note, file: note, failed: note }));
    return entries;
  }

  function folderQueue() {
    const { device } = disk().stat(world.work);
    return new PrefetchQueue(prefetchFolders, { inputOf: ({ path }) => ({ path, device }), batch: 32 });
  }

  /** A slow caller queues the paths over and over, until `isEnough` holds for the items that came with a result. */
  async function workThrough(paths, isEnough, queue = folderQueue()) {
    const all = [];
    const prefetched = () => all.filter(({ result }) => result);
    let added = 0;
    do {
      for (let copy = 0; copy < 20; copy++) for (const path of paths) queue.add({ path, serial: added++ });
      for (const next of queue) await sleep(1, all.push(next));
    } while (!isEnough(prefetched()));
    expect(all.map(({ item }) => item.serial).sort((a, b) => a - b)).toEqual([...Array(added).keys()]);
    return prefetched();
  }
  const pathsIn = (prefetched) => new Set(prefetched.map(({ item }) => item.path));

  it("each come once, and what the prefetcher saw is what the walk would see", async () => {
    world.write({ "odd\udcff": { "f\udcfe": "text", loop: link("loop"), sub: {}, ["n".repeat(255)]: "" }, empty: {} });
    execFileSync("mkfifo", [world.at("pipe")]);
    const paths = [world.at("odd\udcff"), world.at("empty"), world.work];
    const prefetched = await workThrough(paths, (some) => pathsIn(some).size === paths.length);
    for (const { item, result } of prefetched) expect(entriesOf(item.path, result)).toEqual(entriesOf(item.path));
  });

  it("are left to the walk when they are gone, links, huge or on another drive", async () => {
    const longNames = Array.from({ length: 1100 }, (_, index) => String(index).padEnd(240, "x"));
    world.write({ plain: {}, linked: link("plain"), huge: files(...longNames) });
    const paths = [...["plain", "gone", "linked", "huge"].map((name) => world.at(name)), "/proc/self/fd"];
    expect(pathsIn(await workThrough(paths, (some) => some.length >= 10))).toEqual(new Set([world.at("plain")]));
  });

  it("all come when the prefetcher cannot start", async () => {
    const { __dirname: compiled } = globalThis;
    globalThis.__dirname = world.at("missing");
    try {
      expect(await workThrough(Array(10).fill(world.work), () => true)).toEqual([]);
    } finally {
      globalThis.__dirname = compiled;
    }
  });

  it("never get the results that were meant for the walk before", async () => {
    world.write({ before: files("old"), after: files("new") });
    const abandoned = folderQueue();
    const addMore = () => Array.from({ length: 300 }, () => abandoned.add({ path: world.at("before") }));
    addMore();
    for (const { result } of abandoned) {
      if (result) break;
      await sleep(1, addMore());
    }
    const prefetched = await workThrough([world.at("after")], (some) => some.length >= 10);
    for (const { item, result } of prefetched) expect(entriesOf(item.path, result)).toEqual(entriesOf(item.path));
  });

  it("can be groups of small files, of which it sorts those that it can read whole", async () => {
    world.write({ "a\udcff": "same", b: "same", c: "some", short: "sa" });
    const groups = [
      ["a\udcff", "c", "b"],
      ["b", "c"],
      ["a\udcff", "b", "gone"],
      ["a\udcff", "b", "short"],
    ];
    const inputOf = ({ path }) => ({ size: 4, paths: groups[path].map((name) => world.at(name)) });
    const queue = new PrefetchQueue(prefetchSmallFiles, { inputOf, batch: 8 });
    const prefetched = await workThrough([...groups.keys()], (some) => some.length >= 40, queue);
    const expected = [[[world.at("a\udcff"), world.at("b")]], []];
    expect(pathsIn(prefetched)).toEqual(new Set([0, 1]));
    for (const { item, result } of prefetched) expect(result).toEqual(expected[item.path]);
  });
});
