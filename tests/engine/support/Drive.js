// A drive that can be plugged in, unplugged and pulled out: a file system on a loop image.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const run = (command, ...args) => execFileSync(command, args, { stdio: "pipe", encoding: "utf8" }).trim();

/** The request behind `xfs_io -c shutdown`, which ext4 serves too, and its two flags. */
const SHUTDOWN = 0x8004587d;
const [COMMIT_LOG, DROP_LOG] = [1, 2];
const DETACH = 2;

/** A sweep makes these calls thousands of times, and starting a program for each would take most of its time. */
const libc = createRequire(import.meta.url)("koffi").load("libc.so.6");
const ioctl = libc.func("int ioctl(int, unsigned long, void *)");
const syncfs = libc.func("int syncfs(int)");
const umount2 = libc.func("int umount2(const char *, int)");

/**
 * What has reached a drive when it fails: only what was flushed; also the file system's own log, so that names are
 * newer than contents; or everything.
 */
export const SURVIVALS = ["flushed", "names", "everything"];

const TYPES = {
  ext4: {
    megabytes: 4,
    // Inodes of this size hold the time of birth, as they do on a real drive.
    flags: ["-q", "-b1024", "-I256", "-i4096", "-m0", "-Elazy_itable_init=0"],
    // Nothing reaches the image unasked, so a cut has the same result each time.
    mount: (image, at) => run("mount", "-t", "ext4", "-o", "loop,commit=3600,noauto_da_alloc", image, at),
  },
  xfs: { megabytes: 300, flags: [], mount: (image, at) => run("mount", "-o", "loop", image, at) },
  exfat: {
    megabytes: 16,
    flags: [],
    mount(image, at) {
      const device = run("losetup", "--find", "--show", image);
      try {
        execFileSync("mount.exfat-fuse", [device, at], { stdio: "ignore" });
      } finally {
        // A device in use is freed when it is unmounted.
        run("losetup", "--detach", device);
      }
    },
  },
};

/** Make one with `world.drive()`, which keeps its mounts private and unplugs it at the end. */
export class Drive {
  /** Where it is mounted, if it is. */
  place;
  #image;
  #type;
  #hasFailed = false;
  #isNew = true;

  constructor(image, { type = "ext4", megabytes = TYPES[type].megabytes } = {}) {
    [this.#image, this.#type] = [image, TYPES[type]];
    fs.writeFileSync(image, "");
    fs.truncateSync(image, megabytes << 20);
    run(`mkfs.${type}`, ...this.#type.flags, image);
  }

  plugIn(place) {
    fs.mkdirSync(place, { recursive: true });
    this.#type.mount(this.#image, place);
    this.place = place;
    if (this.#isNew) fs.rmSync(join(place, "lost+found"), { recursive: true, force: true });
    this.#isNew = false;
    return this;
  }

  unplug() {
    if (this.place) assert.equal(umount2(this.place, DETACH), 0);
    this.place = undefined;
    if (!this.#hasFailed) return;
    // Open files keep the dead file system alive, and it must not share an image with the next mount.
    fs.copyFileSync(this.#image, `${this.#image}.next`);
    fs.renameSync(`${this.#image}.next`, this.#image);
    this.#hasFailed = false;
  }

  flush() {
    assert.equal(this.#withTop(syncfs), 0);
  }

  /** From now on nothing reaches the drive, and calls fail with EIO. It stays mounted. `survival` is one of SURVIVALS. */
  fail(survival = "flushed") {
    if (survival === "everything") this.flush();
    const flags = Uint32Array.of(survival === "names" ? COMMIT_LOG : DROP_LOG);
    this.#withTop((descriptor) => {
      this.#requireOwn(descriptor);
      assert.equal(ioctl(descriptor, SHUTDOWN, flags), 0);
    });
    this.#hasFailed = true;
  }

  pullOut(survival) {
    this.fail(survival);
    this.unplug();
  }

  #withTop(action) {
    const descriptor = fs.openSync(this.place, "r");
    try {
      return action(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Shutting down any other file system could end the machine. */
  #requireOwn(descriptor) {
    const { dev } = fs.fstatSync(descriptor);
    const device = `${(dev >> 8) & 0xfff}:${(dev & 0xff) | ((dev >>> 12) & 0xfff00)}`;
    const image = fs.readFileSync(`/sys/dev/block/${device}/loop/backing_file`, "utf8").trim();
    assert.equal(image, this.#image, `${this.place} is not on this drive's loop device`);
  }
}
