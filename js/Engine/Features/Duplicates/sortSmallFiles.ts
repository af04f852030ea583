import { Buffer } from "node:buffer";
import { toFailure } from "../../../Model/Failure.ts";
import type { Findings } from "../../Locations/Found/Finder.ts";
import { FileReader } from "../../Fs/FileReader.ts";
import { bestEffort } from "../../Fs/files.ts";
import type { PrefetchTask } from "../../Threads/Prefetcher.ts";
import { readExactly, CHUNK_BYTES } from "./readExactly.ts";

/** Most files of one size differ this early, and then the rest is not read. */
const HEAD_BYTES = 512;

interface OpenFile {
  path: string;
  reader: FileReader;
  /** Where its bytes are in the room. */
  at: number;
}

let prefetchRoom: Buffer | undefined;

/** With it, 30,000 small files take 1.2 s where they take 1.5 s without. It gives nothing if a file cannot be read. */
export const prefetchSmallFiles: PrefetchTask<{ size: number; paths: string[] }, string[][]> = {
  name: "small files",
  run({ size, paths }) {
    let isWhole = true as boolean;
    prefetchRoom ??= Buffer.allocUnsafeSlow(CHUNK_BYTES);
    const sets = sortSmallFiles(paths, size, prefetchRoom, { unreadable: () => (isWhole = false) });
    return isWhole ? sets.filter((set) => set.length > 1) : undefined;
  },
};

/** Sets of equal files, as `ContentSorter` gives them, of files that fit into `room` together. Each is opened once. */
export function sortSmallFiles(
  paths: string[],
  size: number,
  room: Buffer,
  findings: Pick<Findings<unknown>, "unreadable">,
): string[][] {
  const head = Math.min(size, HEAD_BYTES);
  const agree = (a: OpenFile, b: OpenFile, length: number): boolean =>
    room[a.at] === room[b.at] && room.compare(room, a.at, a.at + length, b.at, b.at + length) === 0;
  const readers: FileReader[] = [];
  const files: OpenFile[] = [];
  for (const path of paths) {
    try {
      const reader = FileReader.open(path);
      const at = files.length * size;
      readers.push(reader);
      readExactly(path, reader, room, 0, at, at + head);
      files.push({ path, reader, at });
    } catch (error) {
      findings.unreadable(toFailure(error, path));
    }
  }
  // A model whose rest is not read has a head like no other's, and so agrees with none.
  const sets: { model: OpenFile; equal: string[] }[] = [];
  for (const file of files) {
    const { path, reader, at } = file;
    try {
      if (files.some((other) => other !== file && agree(other, file, head))) {
        readExactly(path, reader, room, head, at + head, at + size);
        if (sets.find(({ model }) => agree(model, file, size))?.equal.push(path)) continue;
      }
      sets.push({ model: file, equal: [path] });
    } catch (error) {
      findings.unreadable(toFailure(error, path));
    }
  }
  for (const reader of readers) bestEffort(() => reader.close());
  return sets.map(({ equal }) => equal);
}
