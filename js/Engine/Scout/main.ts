/** The thread that reads folders for a FolderQueue. What it cannot read it leaves to the walker, which tells why. */
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { createRequire } from "node:module";
import { workerData } from "node:worker_threads";
import { bestEffort, READ_FLAGS, withOpenFile } from "../System/files.ts";
import { DETAIL_WORDS, DIRENT, linuxCalls, STATX_WORDS } from "../System/linuxCalls.ts";
import { linuxDisk } from "../System/linuxDisk.ts";
import type { ScoutOrders, ScoutReport } from "./protocol.ts";

const SHORTEST_RECORD = 24;
/** With less room than this, getdents64 may refuse a long name. */
const LEAST_ROOM = 2048;

const { port, root } = workerData as ScoutOrders;
const koffi = createRequire(__filename)("koffi") as typeof import("koffi");
const calls = linuxCalls(koffi);
const disk = linuxDisk(koffi);
const { device } = disk.footprintOf(`${root}/`);
const records = Buffer.allocUnsafeSlow(256 * 1024);
const details = new Uint32Array(Math.ceil(records.length / SHORTEST_RECORD) * DETAIL_WORDS + STATX_WORDS);
let filled = { records: 0, details: 0 };

function read(fd: number): ScoutReport["spans"][number] {
  const { records: from, details: detailsFrom } = filled;
  let [to, detailsTo] = [from, detailsFrom];
  for (let count = 1; count > 0; to += count) {
    if (records.length - to < LEAST_ROOM) return undefined;
    count = calls.readEntries(fd, records.subarray(to));
  }
  for (let at = from; at < to; at += records.readUInt16LE(at + DIRENT.length)) {
    if (records[at + DIRENT.type] === DIRENT.folder) continue;
    calls.look(fd, records.subarray(at + DIRENT.name), 0, details.subarray(detailsTo));
    detailsTo += DETAIL_WORDS;
  }
  filled = { records: to, details: detailsTo };
  return { from, to, detailsFrom };
}

function sight(folder: string): ScoutReport["spans"][number] {
  if (disk.footprintOf(folder).device !== device) return undefined;
  // Node closes its own descriptors when the thread is ended.
  return withOpenFile(folder, READ_FLAGS | fs.constants.O_DIRECTORY, read);
}

function report(folders: string[]): void {
  filled = { records: 0, details: 0 };
  const spans = folders.map((folder) => bestEffort(() => sight(folder)));
  const made = {
    records: new Uint8Array(records.subarray(0, filled.records)),
    details: details.slice(0, filled.details),
  };
  port.postMessage({ ...made, spans } satisfies ScoutReport, [made.records.buffer, made.details.buffer]);
}

port.on("message", report);
report([]);
