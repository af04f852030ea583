import { Buffer } from "node:buffer";
import { bestEffort, toFailure } from "../../../Model/Failure.ts";
import type { Findings } from "../../Locations/Found/Finder.ts";
import { FileReader } from "../../Fs/FileReader.ts";
import type { PrefetchTask } from "../../Threads/Prefetcher.ts";
import { readExactly, CHUNK_BYTES } from "./readExactly.ts";

/** Most files of one size differ this early, and then the rest is not read. */
const HEAD_BYTES = 512;

interface SmallFile {
  path: string;
  reader: FileReader;
  /** The offset of its bytes in the shared buffer. */
  at: number;
}

let prefetchBuffer: Buffer | undefined;

/** Cuts the time for 30,000 small files from 1.5 s to 1.2 s. Returns undefined if a file cannot be read. */
export const prefetchSmallFiles: PrefetchTask<{ size: number; paths: string[] }, string[][]> = {
  name: "small files",
  run({ size, paths }) {
    let areAllRead = true as boolean;
    prefetchBuffer ??= Buffer.allocUnsafeSlow(CHUNK_BYTES);
    const sets = sortSmallFiles(paths, size, prefetchBuffer, { unreadable: () => (areAllRead = false) });
    return areAllRead ? sets.filter((set) => set.length > 1) : undefined;
  },
};

/** Like `ContentSorter.sort`, for files that fit into `buffer` together. Each file is opened once. */
export function sortSmallFiles(
  paths: string[],
  size: number,
  buffer: Buffer,
  findings: Pick<Findings<unknown>, "unreadable">,
): string[][] {
  const head = Math.min(size, HEAD_BYTES);
  const agree = (a: SmallFile, b: SmallFile, length: number): boolean =>
    buffer[a.at] === buffer[b.at] && buffer.compare(buffer, a.at, a.at + length, b.at, b.at + length) === 0;
  const readers: FileReader[] = [];
  const files: SmallFile[] = [];
  for (const path of paths) {
    try {
      const reader = FileReader.open(path);
      const at = files.length * size;
      readers.push(reader);
      readExactly(path, reader, buffer, 0, at, at + head);
      files.push({ path, reader, at });
    } catch (error) {
      findings.unreadable(toFailure(error, path));
    }
  }
  // Only the head of a file is read if no other file has that head. Such a reference then matches no other file.
  const sets: { reference: SmallFile; equal: string[] }[] = [];
  for (const file of files) {
    const { path, reader, at } = file;
    try {
      if (files.some((other) => other !== file && agree(other, file, head))) {
        readExactly(path, reader, buffer, head, at + head, at + size);
        if (sets.find(({ reference }) => agree(reference, file, size))?.equal.push(path)) continue;
      }
      sets.push({ reference: file, equal: [path] });
    } catch (error) {
      findings.unreadable(toFailure(error, path));
    }
  }
  for (const reader of readers) bestEffort(() => reader.close());
  return sets.map(({ equal }) => equal);
}
