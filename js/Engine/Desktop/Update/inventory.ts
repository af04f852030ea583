/** Telling a version's own files from what the user has put among them. Only the former are ever deleted. */
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { bestEffort } from "../../../Model/Failure.ts";
import type { Installation } from "../../../Model/Installation.ts";
import { namesIn } from "../../Fs/disk.ts";
import { lookUp, statOf, tolerating } from "../../Fs/files.ts";
import { renameNoReplace } from "../../Fs/renameNoReplace.ts";

const INVENTORY = "inventory.json";

/** The paths that a version was packaged with. A folder's ends in a slash. */
export function inventoryOf(version: string, { app }: Installation): ReadonlySet<string> | undefined {
  const read = (): unknown => JSON.parse(fs.readFileSync(join(version, app, INVENTORY), "utf8"));
  return bestEffort(() => new Set(v.parse(v.array(v.string()), read())));
}

/** What is in a version, with each folder after its contents. Links and the user's folders are not entered. */
function* walk(version: string, own: ReadonlySet<string>, below = ""): Generator<string> {
  for (const name of namesIn(join(version, below))) {
    const isFolder = statOf(join(version, below, name)).isDirectory();
    const path = below + name + (isFolder ? "/" : "");
    if (isFolder && own.has(path)) yield* walk(version, own, path);
    yield path;
  }
}

/** Moves the user's files from the backup to the same place in the live version. One that cannot be moved stays. */
export function carryOver(backup: string, installation: Installation): void {
  const own = inventoryOf(backup, installation);
  for (const path of own ? walk(backup, own) : []) {
    const item = path.replace(/\/$/, "");
    if (!own?.has(path)) bestEffort(() => renameNoReplace(join(backup, item), join(installation.live, item)));
  }
}

/** Deletes a version's own files. Anything else in it is kept, in a visible folder named "kept-…". */
export function dismantle(version: string, installation: Installation): void {
  const own = inventoryOf(version, installation) ?? new Set();
  const paths = [...walk(version, own)].filter((path) => own.has(path));
  const files = paths.filter((path) => !path.endsWith("/"));
  // The inventory is deleted last, so that this can be resumed after a kill.
  const isList = (path: string): number => Number(path === `${installation.app}/${INVENTORY}`);
  for (const file of files.sort((a, b) => isList(a) - isList(b))) fs.unlinkSync(join(version, file));
  for (const folder of [...paths.filter((path) => path.endsWith("/")), ""])
    tolerating(["ENOTEMPTY", "EEXIST"], () => fs.rmdirSync(join(version, folder)));
  if (lookUp(version)) renameNoReplace(version, join(dirname(installation.live), `kept-${randomUUID().slice(0, 8)}`));
}
