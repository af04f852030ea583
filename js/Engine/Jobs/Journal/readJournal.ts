import { Buffer } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { FailureError } from "../../../Model/Failure.ts";
import type { OperationSummary } from "../protocol.ts";
import { withOpenFile } from "../../Fs/files.ts";
import { Ledger } from "./Ledger.ts";
import { parseRecord } from "./records.ts";

export const JOURNAL_FOLDER = "journal";
export const JOURNAL_EXTENSION = ".jsonl";

const NEWLINE = 0x0a;
const TAIL_BYTES = 16_384;

export function journalFile(stateFolder: string, operation: string): string {
  return path.join(stateFolder, JOURNAL_FOLDER, operation + JOURNAL_EXTENSION);
}

/**
 * Replays a journal. `length` is where its intact part ends: a torn last record was never acted on, and is ignored.
 * "empty" means that it has no complete record. If it is damaged elsewhere, it is renamed and this throws.
 */
export function readJournal(file: string): { ledger: Ledger; length: number } | "empty" | "newer" {
  const bytes = fs.readFileSync(file);
  let ledger: Ledger | undefined;
  let length = 0;
  for (let end; (end = bytes.indexOf(NEWLINE, length)) >= 0; length = end + 1) {
    const record = parseRecord(bytes.toString("utf8", length, end));
    if (record === "newer") return record;
    if (record === "damaged" && ledger && end === bytes.length - 1) break;
    if (record !== "damaged" && record.type === "operation") ledger ??= new Ledger(record);
    if (record === "damaged" || !ledger) {
      fs.renameSync(file, `${file}.damaged`);
      throw new FailureError("damaged", `${file}.damaged`);
    }
    ledger.add(record);
  }
  return ledger ? { ledger, length } : "empty";
}

/** A finished operation has its summary in the last line, so the history need not read long journals. */
export function readClosingSummary(file: string, size: number): OperationSummary | undefined {
  const tail = Buffer.alloc(Math.min(size, TAIL_BYTES));
  withOpenFile(file, "r", (descriptor) => fs.readSync(descriptor, tail, 0, tail.length, size - tail.length));
  if (tail.at(-1) !== NEWLINE) return undefined;
  const record = parseRecord(tail.toString("utf8", tail.lastIndexOf(NEWLINE, -2) + 1));
  return typeof record === "object" && record.type === "end" ? record.summary : undefined;
}
