// A read-only FUSE file system, served by this process. Layouts and numbers are those of <linux/fuse.h>, version 7.26.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, openSync, read, writeSync } from "node:fs";
import { constants } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { run } from "./processes.js";

const REQUESTS = {
  1: "lookup",
  3: "getattr",
  14: "open",
  15: "read",
  17: "statfs",
  26: "init",
  27: "opendir",
  28: "readdir",
  34: "access",
};
const UNANSWERED = [2, 36, 42];
const HEADER_BYTES = 40;
const DIRECT_IO = 1;
const SLOW_BYTES_PER_MS = 4000;

const refuse = (code) => Object.assign(new Error(code), { code });
const isFolder = (node) => typeof node === "object" && !Buffer.isBuffer(node);

/** Little-endian 32-bit fields by offset. The upper halves of 64-bit fields stay zero. */
function struct(size, fields = {}) {
  const bytes = Buffer.alloc(size);
  for (const [offset, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(offset));
  return bytes;
}

/** A drive like one on a network: it sends no notifications, and can be slow, faulty or dead. */
export class ServedDrive {
  /** Whether files are read at about 4 MB a second. */
  isSlow = false;
  /** Errors to give, by request and name: `{ "read a.txt": "EIO" }`. */
  faults = {};
  /**
   * Requests that are taken and never answered, such as "read a.txt". Unlike `hang`, this leaves the caller's thread in
   * the kernel even after SIGKILL, as a real FUSE server does. `swallowed` lists those that have come.
   */
  swallows = [];
  swallowed = [];
  #paths = [undefined, []];
  #device = openSync("/dev/fuse", "r+");
  #awake;
  #onHanging;

  /** `tree` is as for writeTree, and can be changed at any time. This process must not itself look into `folder`. */
  constructor(folder, tree) {
    Object.assign(this, { folder, tree });
    const options = "fd=3,rootmode=40000,user_id=0,group_id=0";
    execFileSync("mount", ["-i", "-t", "fuse", "-o", options, "served", folder], {
      stdio: ["ignore", "pipe", "pipe", this.#device],
    });
    void this.#serve();
  }

  /** Stops answering, as a server does whose cable is pulled. */
  async hang() {
    // Mounting has requests of its own, which must be answered first.
    await run("stat", ["--file-system", this.folder]);
    this.#awake = new Promise((resolve) => (this.wake = resolve));
    // The loop is already waiting for one more request. If the program's comes first, this one hangs too.
    void run("stat", ["--file-system", this.folder]);
    await new Promise((resolve) => (this.#onHanging = resolve));
  }

  unmount() {
    spawnSync("umount", ["--no-canonicalize", "--force", "--lazy", this.folder]);
    this.wake?.();
  }

  async #serve() {
    const request = Buffer.alloc(1 << 18);
    for (;;) {
      try {
        await promisify(read)(this.#device, request, 0, request.length, null);
        if (!UNANSWERED.includes(request.readUInt32LE(4))) await this.#reply(request);
      } catch (error) {
        // ENOENT is a request that was withdrawn.
        if (["ENODEV", "ECONNABORTED"].includes(error.code)) return closeSync(this.#device);
        if (!["ENOENT", "EINTR"].includes(error.code)) throw error;
      }
      this.#onHanging?.();
      await this.#awake;
    }
  }

  async #reply(request) {
    const kind = REQUESTS[request.readUInt32LE(4)];
    const body = request.subarray(HEADER_BYTES, request.readUInt32LE(0));
    const path = this.#paths[request.readUInt32LE(16)] ?? [];
    const target = kind === "lookup" ? [...path, String(body.subarray(0, -1))] : path;
    const name = `${kind} ${target.at(-1)}`;
    if (this.swallows.includes(name)) return void this.swallowed.push(name);
    let [errno, answer] = [0, Buffer.alloc(0)];
    try {
      answer = await this.#answer(kind, target, body);
    } catch (error) {
      if (!error.code) throw error;
      errno = constants.errno[error.code];
    }
    const header = struct(16, { 0: 16 + answer.length, 4: -errno >>> 0 });
    request.copy(header, 8, 8, 16);
    writeSync(this.#device, Buffer.concat([header, answer]));
  }

  async #answer(kind, path, body) {
    const node = path.reduce((folder, name) => folder?.[name], this.tree);
    const fault = node === undefined ? "ENOENT" : this.faults[`${kind} ${path.at(-1)}`];
    if (fault || !kind) throw refuse(fault ?? "ENOSYS");
    if (kind === "init") return struct(64, { 0: 7, 4: 26, 20: 4096 });
    if (kind === "access") return Buffer.alloc(0);
    if (kind === "statfs") return struct(80, { 40: 4096, 44: 255 });
    if (kind === "lookup") return Buffer.concat([struct(40, { 0: this.#idOf(path) }), this.#attributes(path, node)]);
    if (kind === "getattr") return Buffer.concat([struct(16), this.#attributes(path, node)]);
    if (kind === "open" || kind === "opendir") return struct(16, { 8: kind === "open" ? DIRECT_IO : 0 });
    const [offset, size] = [body.readUInt32LE(8), body.readUInt32LE(16)];
    if (kind === "readdir") return this.#entry(path, node, offset);
    const bytes = (Buffer.isBuffer(node) ? node : Buffer.from(node)).subarray(offset, offset + size);
    if (this.isSlow) await sleep(bytes.length / SLOW_BYTES_PER_MS);
    return bytes;
  }

  #idOf(path) {
    const id = this.#paths.findIndex((known) => known?.join("/") === path.join("/"));
    return id > 0 ? id : this.#paths.push(path) - 1;
  }

  #attributes(path, node) {
    const [size, mode] = isFolder(node) ? [0, 0o40755] : [Buffer.byteLength(node), 0o100644];
    return struct(88, { 0: this.#idOf(path), 8: size, 16: Math.ceil(size / 512), 32: 1.6e9, 60: mode, 64: 1 });
  }

  #entry(path, folder, index) {
    const name = Object.keys(folder)[index];
    if (name === undefined) return Buffer.alloc(0);
    const length = Buffer.byteLength(name);
    const fields = { 0: this.#idOf([...path, name]), 8: index + 1, 16: length, 20: isFolder(folder[name]) ? 4 : 8 };
    const entry = struct(24 + Math.ceil(length / 8) * 8, fields);
    entry.write(name, 24);
    return entry;
  }
}
