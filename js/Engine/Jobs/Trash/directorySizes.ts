/** The trash's cache of folder sizes, which other programs read. */
import fs from "node:fs";
import path from "node:path";
import { threadId } from "node:worker_threads";
import { decodeBytes, percentDecode, percentEncode, toFsPath } from "../../../Model/Bytes.ts";
import { bestEffort } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import { Measure } from "../Copy/Measure.ts";
import { childOf, lookUp, READ_FLAGS, withOpenFile } from "../../Fs/files.ts";
import { recordPathOf } from "./locations.ts";

const TEMPORARY_PREFIX = "directorysizes.file-explorer-";

/** Adds the folders in `added`, and drops the entries whose folder has left the trash or been replaced. */
export function updateDirectorySizes(root: string, added: string[]): void {
  const file = path.join(root, "directorysizes");
  const files = path.join(root, "files");
  const sizes = added.map((item) => ({ name: path.basename(item), size: new Measure().add(item).diskBytes }));
  const recordTime = (name: string): string | undefined => {
    const record = lookUp(childOf(files, name))?.isDirectory() ? lookUp(recordPathOf(childOf(files, name))) : undefined;
    return record && String(record.mtimeMs / 1000n);
  };
  const before =
    bestEffort(() => withOpenFile(file, READ_FLAGS, (descriptor) => decodeBytes(fs.readFileSync(descriptor)))) ?? "";
  const lines = new Map<string, string>();
  for (const [, size, time, encoded = ""] of before.matchAll(/^(\d+) (\d+) (.+)$/gm)) {
    const name = percentDecode(encoded);
    if (!/[/\0]/.test(name) && recordTime(name) === time) lines.set(name, `${size} ${time}`);
  }
  for (const { name, size } of sizes) {
    const time = recordTime(name);
    if (time) lines.set(name, `${size} ${time}`);
  }
  const after = [...lines].map(([name, figures]) => `${figures} ${percentEncode(name)}\n`).join("");
  if (after === before) return;
  // These were left by a crash, or belong to another writer, whose update the specification allows to be lost.
  for (const name of namesIn(root)) if (name.startsWith(TEMPORARY_PREFIX)) fs.unlinkSync(toFsPath(childOf(root, name)));
  const temporary = toFsPath(path.join(root, `${TEMPORARY_PREFIX}${process.pid}-${threadId}`));
  fs.writeFileSync(temporary, after, { flag: "wx", mode: 0o600 });
  fs.renameSync(temporary, toFsPath(file));
}
