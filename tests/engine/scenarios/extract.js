import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { ZipArchive } from "archiver";
import { link, writeTree } from "../../support/tree.js";

async function packed(pack) {
  const folder = mkdtempSync(join(tmpdir(), "packed-"));
  try {
    writeTree(folder, { X: { a: "packed a ".repeat(20), sub: { b: "packed b" }, l: link("a") }, c: "packed c" });
    return await pack(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const tar = (folder) => execFileSync("tar", ["-cz", "X", "c"], { cwd: folder });

/** This runs while the specs load, when a missing `zip` program could not be skipped. */
async function zip(folder) {
  const archive = new ZipArchive().directory(folder, false);
  const [bytes] = await Promise.all([buffer(archive), archive.finalize()]);
  return bytes;
}

export const scenarios = {
  "extract a tar.gz": {
    files: { "x.tar.gz": await packed(tar) },
    request: { kind: "extract", sources: ["x.tar.gz"], destination: "." },
  },
  "merge out of an archive": {
    files: { "x.zip": await packed(zip), to: { X: { a: "old a", stays: "stays" } } },
    request: { kind: "copy", sources: ["x.zip/X", "x.zip/c"], destination: "to" },
  },
};
