import fs from "node:fs";
import { join } from "node:path";

const KEPT_REPORTS = 5;

/** NW.js 0.87 on Linux files a report of 200 kB at every start, about a harmless fault of its own. No flag stops it. */
export async function dropOldCrashReports(): Promise<void> {
  const folder = join(nw.App.dataPath, "..", "Crash Reports", "completed");
  try {
    const dumps = (await fs.promises.readdir(folder)).filter((name) => /^[\da-f-]{36}\.dmp$/.test(name));
    const reports = [];
    for (const name of dumps) reports.push({ name, at: (await fs.promises.lstat(join(folder, name))).mtimeMs });
    for (const { name } of reports.sort((a, b) => b.at - a.at).slice(KEPT_REPORTS)) {
      for (const part of [name, name.replace(/dmp$/, "meta")])
        await fs.promises.rm(join(folder, part), { force: true });
    }
  } catch {
    // There are none, or they are left for the next start.
  }
}
