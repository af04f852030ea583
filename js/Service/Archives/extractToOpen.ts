import { basename, dirname } from "node:path";
import { nameOf } from "../../Model/Location.ts";
import type { Services } from "../Services.ts";

/**
 * Offers to extract entries beside their archive, and returns the new paths. A temporary copy would need no prompt, but
 * whatever the user saved into it would be lost.
 */
export async function extractToOpen(services: Services, archive: string, entries: string[]): Promise<string[]> {
  const { prompts, files, jobs } = services;
  const folder = dirname(archive);
  const values = { count: entries.length, name: basename(entries[0] ?? ""), folder: nameOf(folder) };
  jobs.warmUp();
  const isWanted = await prompts.confirm(
    { key: "archive.open.title", values },
    { key: "archive.open.body", values },
    "archive.open.confirm",
    "primary",
  );
  const report = isWanted ? await files.transfer("copy", entries, folder) : undefined;
  return report?.outcome === "done" ? report.results : [];
}
