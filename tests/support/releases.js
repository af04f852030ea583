import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { basename, dirname, join } from "node:path";
import { ROOT } from "../../tools/paths.js";
import { writeInventory } from "../../tools/release/inventory.js";
import { publicKeyOf } from "../../tools/release/keys.js";
import { writeRelease, writeSigned } from "../../tools/release/release.js";
import { outputOf } from "./processes.js";
import { writeTree } from "./tree.js";

export const PLATFORM = `${process.platform}-${process.arch}`;
export const OUTER_LAUNCHER = join(ROOT, "tools", "package", "launchers", "portable.sh");

/** A static server on loopback for a release folder, with a key of its own. */
export class ReleaseServer {
  /** The name and the Range header of each request. */
  requests = [];
  /** By name, what answers in place of the file: `(response, bytes, request) => …`. */
  answers = {};
  #server = createServer((request, response) => this.#serve(request, response));

  constructor(folder, privateKey = generateKeyPairSync("ed25519").privateKey) {
    this.folder = folder;
    this.privateKey = privateKey;
  }

  async start() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    const manifestUrl = `http://127.0.0.1:${this.#server.address().port}/releases/manifest.json`;
    /** As package.json has it under "updates". */
    this.source = { manifestUrl, publicKey: publicKeyOf(this.privateKey) };
    return this;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /** Also forgets the requests and the answers. */
  async publish(version, archive, notes) {
    this.requests = [];
    this.answers = {};
    const { folder, privateKey } = this;
    await writeRelease({ folder, version, notes, archives: { [PLATFORM]: archive }, privateKey });
  }

  /** Changes the manifest, and signs it again. */
  amend(change, privateKey = this.privateKey) {
    const manifest = JSON.parse(fs.readFileSync(join(this.folder, "manifest.json"), "utf8"));
    change(manifest, manifest.packages[PLATFORM]);
    writeSigned(this.folder, Buffer.from(JSON.stringify(manifest)), privateKey);
  }

  /** Sends the first half of the file, and the rest only when the result is called. */
  holdBack(name) {
    let sendRest;
    this.answers[name] = (response, bytes) => {
      delete this.answers[name];
      response.writeHead(200, { "content-length": bytes.length }).write(bytes.subarray(0, bytes.length >> 1));
      sendRest = () => response.end(bytes.subarray(bytes.length >> 1));
    };
    return () => sendRest();
  }

  #serve(request, response) {
    const name = basename(decodeURIComponent(request.url));
    const { range } = request.headers;
    const file = join(this.folder, name);
    const bytes = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
    this.requests.push(range ? `${name} ${range}` : name);
    if (this.answers[name]) return this.answers[name](response, bytes, request);
    if (!bytes) return response.writeHead(404).end();
    const start = Number(/\d+/.exec(range ?? "0")[0]);
    if (range) response.writeHead(206, { "content-range": `bytes ${start}-${bytes.length - 1}/${bytes.length}` });
    response.end(bytes.subarray(start));
  }
}

/** Fills a version's folder. `script` is what its launcher runs, and `app` is a tree for beside its package.json. */
export function writeVersion(folder, { script = "", app = {}, layout, ...manifest }) {
  const { start, app: appFolder } = layout ?? { start: "file-explorer", app: "package.nw" };
  for (const path of [appFolder, dirname(start)]) fs.mkdirSync(join(folder, path), { recursive: true });
  writeTree(join(folder, appFolder), { "package.json": JSON.stringify({ install: "portable", ...manifest }), ...app });
  fs.writeFileSync(join(folder, start), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  writeInventory(folder, join(folder, appFolder));
  return folder;
}

/** Packs all that is in the folder with the system's own tools. */
export async function archiveOf(folder, file) {
  const command = file.endsWith(".zip") ? ["zip", "-qry1", file] : ["tar", "-I", "gzip -1", "-cf", file];
  await outputOf(command[0], [...command.slice(1), ...fs.readdirSync(folder)], { cwd: folder });
  return file;
}

export function versionIn(folder, app = "package.nw") {
  return JSON.parse(fs.readFileSync(join(folder, app, "package.json"), "utf8")).version;
}

/** Code to put before the swap script. It is killed just before its `count`th rename, or that rename finds a lock. */
export function faultAtRename(count, fault = `process.kill(process.pid, "SIGKILL")`) {
  return `{
    const fs = require("node:fs"), { renameSync } = fs;
    let renames = 0;
    fs.renameSync = (...paths) => (++renames === ${count} && ${fault}, renameSync(...paths));
  }\n`;
}
