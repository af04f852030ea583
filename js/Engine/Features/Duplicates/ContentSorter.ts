import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { bestEffort, toFailure } from "../../../Model/Failure.ts";
import type { Findings } from "../../Locations/Found/Finder.ts";
import { FileReader, withReader } from "../../Fs/FileReader.ts";
import { CHUNK_BYTES, readExactly } from "./readExactly.ts";
import { sortSmallFiles } from "./sortSmallFiles.ts";

/** A sample takes this many bytes from each end of a file. */
const SAMPLE_BYTES = 4096;
/** Up to this size, reading a whole file costs no more than opening it a second time. */
const UNSAMPLED_BYTES = 32 * 1024;
const MAX_OPEN = 32;

export function isSmallGroup(count: number, size: number): boolean {
  return size <= UNSAMPLED_BYTES && count <= CHUNK_BYTES / UNSAMPLED_BYTES;
}

/** Files that may be equal. Their bytes before `from` are known to be. */
interface Candidates {
  paths: string[];
  from: number;
}

/**
 * Sorts files of one size by their content. Files count as equal only when their bytes have been compared, which is
 * also many times faster than any hash. A hash serves only to tell files apart.
 */
export class ContentSorter {
  private readonly referenceChunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  private readonly otherChunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);

  constructor(
    private readonly findings: Pick<Findings<unknown>, "breathe" | "unreadable">,
    private readonly onRead: (bytes: number) => void,
  ) {}

  /** Returns sets of equal files, including sets of one. An unreadable file is reported and left out. */
  async sort(paths: string[], size: number): Promise<string[][]> {
    const pending = size > UNSAMPLED_BYTES ? await this.bySample(paths, size) : [{ paths, from: 0 }];
    const sets: string[][] = [];
    for (let next; (next = pending.pop());) {
      const [reference, ...others] = next.paths;
      if (reference === undefined) continue;
      const equal = [reference];
      const differing = new Map<string, Candidates>();
      let isReadable = true;
      for (let at = 0; at < others.length && isReadable; at += MAX_OPEN) {
        const matches = await this.match(reference, others.slice(at, at + MAX_OPEN), next.from, size, differing);
        isReadable = matches !== undefined;
        equal.push(...(matches ?? []));
      }
      if (!isReadable) {
        pending.push({ paths: others, from: next.from });
        continue;
      }
      sets.push(equal);
      for (const candidates of differing.values()) pending.push(candidates);
    }
    return sets;
  }

  /** Like `sort`, but synchronous. Only for a group that passes `isSmallGroup`. */
  sortSmall(paths: string[], size: number): string[][] {
    return sortSmallFiles(paths, size, this.referenceChunk, this.findings);
  }

  private async bySample(paths: string[], size: number): Promise<Candidates[]> {
    const bySample = new Map<string, Candidates>();
    const sample = this.otherChunk.subarray(0, 2 * SAMPLE_BYTES);
    for (const path of paths) {
      const wasRead = this.tryRead(path, () =>
        withReader(path, (reader) => {
          readExactly(path, reader, sample.subarray(0, SAMPLE_BYTES), 0);
          return readExactly(path, reader, sample.subarray(SAMPLE_BYTES), size - SAMPLE_BYTES);
        }),
      );
      if (wasRead) addByHash(bySample, path, sample, 0);
      await this.findings.breathe();
    }
    return [...bySample.values()];
  }

  /**
   * Compares the files with `reference` chunk by chunk, and returns the equal ones, or undefined if `reference` is
   * unreadable. The rest are grouped by their first differing chunk, so that they are not compared pair by pair.
   */
  private async match(
    reference: string,
    others: string[],
    from: number,
    size: number,
    differing: Map<string, Candidates>,
  ): Promise<string[] | undefined> {
    const readers = new Map<string, FileReader>();
    const read = (path: string, chunk: Buffer, position: number): Buffer | undefined =>
      this.tryRead(path, () => {
        const reader = readers.get(path) ?? FileReader.open(path);
        readers.set(path, reader);
        this.onRead(Math.min(CHUNK_BYTES, size - position));
        return readExactly(path, reader, chunk.subarray(0, size - position), position);
      });
    const equal = new Set(others);
    try {
      for (let position = from; position < size && equal.size > 0; position += CHUNK_BYTES) {
        const expected = read(reference, this.referenceChunk, position);
        if (!expected) return undefined;
        for (const path of equal) {
          const chunk = read(path, this.otherChunk, position);
          if (!chunk?.equals(expected)) {
            equal.delete(path);
            if (chunk) addByHash(differing, path, chunk, position);
          }
          await this.findings.breathe();
        }
      }
      return [...equal];
    } finally {
      for (const reader of readers.values()) bestEffort(() => reader.close());
    }
  }

  private tryRead(path: string, read: () => Buffer): Buffer | undefined {
    try {
      return read();
    } catch (error) {
      this.findings.unreadable(toFailure(error, path));
      return undefined;
    }
  }
}

function addByHash(groups: Map<string, Candidates>, path: string, bytes: Buffer, from: number): void {
  const key = `${from} ${createHash("sha1").update(bytes).digest("base64")}`;
  if (!groups.get(key)?.paths.push(path)) groups.set(key, { paths: [path], from });
}
