import { Buffer } from "node:buffer";
import fs from "node:fs";
import { bestEffort, READ_FLAGS, withOpenFile } from "../files.ts";
import { DETAIL_WORDS, DIRENT, linuxCalls, STATX_WORDS } from "../linuxCalls.ts";
import { linuxDisk } from "../linuxDisk.ts";
import { loadKoffi } from "../withKoffi.ts";
import type { Errands } from "./protocol.ts";

type Folders = Errands["folders"];
type Span = Folders["report"]["spans"][number];

const SHORTEST_RECORD = 24;
/** With less room than this, getdents64 may refuse a long name. */
const LEAST_ROOM = 2048;

const koffi = loadKoffi();
const calls = linuxCalls(koffi);
const disk = linuxDisk(koffi);
const records = Buffer.allocUnsafeSlow(256 * 1024);
const details = new Uint32Array(Math.ceil(records.length / SHORTEST_RECORD) * DETAIL_WORDS + STATX_WORDS);
let filled = { records: 0, details: 0 };

function read(fd: number, withDetails: boolean): Span {
  const { records: from, details: detailsFrom } = filled;
  let [to, detailsTo] = [from, detailsFrom];
  for (let count = 1; count > 0; to += count) {
    if (records.length - to < LEAST_ROOM) return undefined;
    count = calls.readEntries(fd, records.subarray(to));
  }
  for (let at = from; withDetails && at < to; at += records.readUInt16LE(at + DIRENT.length)) {
    if (records[at + DIRENT.type] === DIRENT.folder) continue;
    calls.look(fd, records.subarray(at + DIRENT.name), 0, details.subarray(detailsTo));
    detailsTo += DETAIL_WORDS;
  }
  filled = { records: to, details: detailsTo };
  return { from, to, detailsFrom };
}

export function sightFolders({ root, paths, withDetails }: Folders["errand"]): Folders["report"] {
  filled = { records: 0, details: 0 };
  const device = root && bestEffort(() => disk.footprintOf(`${root}/`).device);
  const sight = (folder: string): Span => {
    if (root && disk.footprintOf(folder).device !== device) return undefined;
    // Node closes its own descriptors when the thread is ended.
    return withOpenFile(folder, READ_FLAGS | fs.constants.O_DIRECTORY, (fd) => read(fd, withDetails));
  };
  const spans = paths.map((folder) => bestEffort(() => sight(folder)));
  return {
    records: new Uint8Array(records.subarray(0, filled.records)),
    details: details.slice(0, filled.details),
    spans,
  };
}
