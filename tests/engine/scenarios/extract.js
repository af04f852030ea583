import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { link, writeTree } from "../../support/tree.js";

function packed(command) {
  const folder = mkdtempSync(join(tmpdir(), "packed-"));
  try {
    writeTree(folder, { X: { a: "packed a ".repeat(20), sub: { b: "packed b" }, l: link("a") }, c: "packed c" });
    return execFileSync("sh", ["-ec", command], { cwd: folder });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const scenarios = {
  "extract a tar.gz": {
    files: { "x.tar.gz": packed("tar -cz X c") },
    request: { kind: "extract", sources: ["x.tar.gz"], destination: "." },
  },
  "merge out of an archive": {
    files: { "x.zip": packed("zip -qry x.zip X c; cat x.zip"), to: { X: { a: "old a", stays: "stays" } } },
    request: { kind: "copy", sources: ["x.zip/X", "x.zip/c"], destination: "to" },
  },
};
