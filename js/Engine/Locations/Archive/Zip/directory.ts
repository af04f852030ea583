/** A zip's central directory, which says what it holds and where. */
import { Buffer } from "node:buffer";
import yauzl from "yauzl";
import { MAX_ENTRIES } from "../../../../Model/Archive.ts";
import { decodeBytes } from "../../../../Model/Bytes.ts";
import { FailureError } from "../../../../Model/Failure.ts";
import { PIECE_BYTES } from "../../Fetch/TreeEntry.ts";
import { crc32 } from "../../../../Model/crc32.ts";
import type { ArchiveFile } from "../Format/ArchiveFile.ts";

export const LOCAL_HEADER_BYTES = 30;
const END_RECORD_BYTES = 22;
const CENTRAL_SIGNATURE = 0x02014b50;
const FLAG = { encrypted: 1, descriptor: 8, utf8: 0x800 };
const EXTRA = { unicodePath: 0x7075, aes: 0x9901 };
const AES_METHOD = 99;
/** Unix and macOS. */
const UNIX_HOSTS = [3, 19];

export interface ZipRecord {
  /** With `isLegacy`, one character for each byte. */
  name: string;
  isLegacy: boolean;
  isFromUnix: boolean;
  attributes: number;
  modified: number;
  method: number;
  size: number;
  storedSize: number;
  /** Absent with WinZip's AE-2 encryption, which stores none. */
  crc?: number;
  cipher?: { kind: "aes"; keyBytes: number } | { kind: "traditional"; check: number };
  offset: number;
  /** Where the next entry begins. */
  limit: number;
}

export async function readDirectory(file: ArchiveFile): Promise<ZipRecord[]> {
  const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const refuse = (error: unknown): never => {
    if (typeof error === "object" && error !== null && "failure" in error) throw error as FailureError;
    // yauzl distinguishes an unsupported feature from damage only in its message.
    throw /not supported/.test(String(error)) ? new FailureError("archive-method", file.path) : file.damaged();
  };
  const zip = await yauzl
    .fromRandomAccessReaderPromise(new Reader(file), sizeWithoutPadding(file), options)
    .catch(refuse);
  if (zip.entryCount > MAX_ENTRIES) throw new FailureError("archive-entries", file.path);
  let limit = Number(zip.readEntryCursor);
  const records: ZipRecord[] = [];
  const entries = zip.eachEntry();
  for (let next; !(next = await entries.next().catch(refuse)).done;)
    if (records.push(recordOf(next.value)) % 256 === 0) await file.breathe();
  // With a count that is too low, entries would be left out unnoticed.
  if (file.read(Number(zip.readEntryCursor), 4).readUInt32LE() === CENTRAL_SIGNATURE) throw file.damaged();
  // Entries that share their bytes let a small archive expand without bound.
  for (const record of records.toSorted((a, b) => b.offset - a.offset)) {
    if (record.offset + LOCAL_HEADER_BYTES + record.storedSize > limit) throw file.damaged();
    [record.limit, limit] = [limit, record.offset];
  }
  return records;
}

/** Some programs pad a zip to a whole block, which the library takes for damage. */
function sizeWithoutPadding(file: ArchiveFile): number {
  const start = Math.max(0, file.size - END_RECORD_BYTES - 0xffff);
  const tail = file.read(start, file.size - start);
  const at = tail.lastIndexOf("PK\x05\x06", -END_RECORD_BYTES);
  if (at < 0 || at + END_RECORD_BYTES > tail.length) throw file.damaged();
  // A truncated zip may contain the end record of a nested zip, which must not be taken for its own.
  const end = at + END_RECORD_BYTES + tail.readUInt16LE(at + 20);
  if (tail.subarray(end).some(Boolean)) throw file.damaged();
  return start + end;
}

function recordOf(entry: yauzl.Entry): ZipRecord {
  const { generalPurposeBitFlag: flags, fileNameRaw: bytes, compressionMethod } = entry;
  const extra = (id: number, least: number): Buffer | undefined =>
    entry.extraFields.find((field) => field.id === id && field.data.length >= least)?.data;
  const unicode = extra(EXTRA.unicodePath, 6);
  const utf8 = flags & FLAG.utf8 ? bytes : unicode?.readUInt32LE(1) === crc32(bytes) ? unicode.subarray(5) : undefined;
  const aes = compressionMethod === AES_METHOD ? extra(EXTRA.aes, 7) : undefined;
  const check = flags & FLAG.descriptor ? entry.lastModFileTime >>> 8 : entry.crc32 >>> 24;
  const cipher: ZipRecord["cipher"] = aes
    ? { kind: "aes", keyBytes: 8 + 8 * aes.readUInt8(4) }
    : { kind: "traditional", check };
  return {
    name: utf8 ? decodeBytes(utf8) : bytes.toString("latin1"),
    isLegacy: !utf8 && bytes.some((byte) => byte > 0x7f),
    isFromUnix: UNIX_HOSTS.includes(entry.versionMadeBy >>> 8),
    attributes: entry.externalFileAttributes,
    modified: dateOf(entry),
    method: aes ? aes.readUInt16LE(5) : compressionMethod,
    size: entry.uncompressedSize,
    storedSize: entry.compressedSize,
    crc: aes?.readUInt16LE(0) === 2 ? undefined : entry.crc32,
    cipher: flags & FLAG.encrypted ? cipher : undefined,
    offset: entry.relativeOffsetOfLocalHeader,
    limit: 0,
  };
}

/** The Unix timestamp has only 32 bits. The DOS date tells whether a negative one is before 1970 or after 2038. */
function dateOf(entry: yauzl.Entry): number {
  const exact = entry.getLastModDate().getTime();
  return exact < 0 && 1980 + (entry.lastModFileDate >>> 9) >= 2038 ? exact + 2 ** 32 * 1000 : exact;
}

/** Serves the library's many small reads from one large one. */
class Reader extends yauzl.RandomAccessReader {
  private window: Buffer = Buffer.alloc(0);
  private start = 0;

  constructor(private readonly file: ArchiveFile) {
    super();
  }

  override read(into: Buffer, at: number, length: number, position: number, done: (error: Error | null) => void): void {
    try {
      if (position < this.start || position + length > this.start + this.window.length) {
        this.window = this.file.read(position, Math.max(length, Math.min(PIECE_BYTES, this.file.size - position)));
        this.start = position;
      }
      this.window.copy(into, at, position - this.start, position - this.start + length);
    } catch (error) {
      return done(error as Error);
    }
    done(null);
  }
}
