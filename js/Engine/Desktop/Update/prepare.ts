/** Everything before the swap. None of it touches the live version. */
import fs from "node:fs";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { bestEffort, FailureError, toFailure } from "../../../Model/Failure.ts";
import { type Installation, locksRunningFiles, placeOf } from "../../../Model/Installation.ts";
import { isWithin } from "../../../Model/Location.ts";
import { namesIn } from "../../Fs/disk.ts";
import { unpack } from "../../Locations/Archive/unpack.ts";
import { realPath, tolerating } from "../../Fs/files.ts";
import { flushPath } from "../../Fs/flush.ts";
import { removeOwn } from "../../Fs/Remover.ts";
import { download, type Report } from "./download.ts";
import { inventoryOf } from "./inventory.ts";
import { isOnTrial } from "./marks.ts";
import type { PrepareRequest } from "./protocol.ts";
import { Refused } from "./Refused.ts";
import type { Transport } from "./request.ts";
import { isDownload, tidy } from "./tidy.ts";

/** Moving a folder to another parent takes the right to write to the folder itself. */
export function isWritable({ live, work }: Installation): boolean {
  const folders = [dirname(live), live, work].filter((folder) => fs.existsSync(folder));
  const check = (): void => folders.forEach((folder) => fs.accessSync(folder, fs.constants.W_OK));
  return tolerating(["EACCES", "EPERM", "EROFS"], check);
}

/** Leaves the new version, whole and flushed, as `next`. */
export async function prepare(transport: Transport, request: PrepareRequest, report: Report): Promise<void> {
  const { installation } = request;
  const { work } = installation;
  if (isOnTrial(installation)) throw new FailureError("busy", installation.live);
  fs.mkdirSync(work, { recursive: true });
  tidy(installation);
  const name = `download-${request.package.sha256}`;
  for (const other of namesIn(work)) if (isDownload(other) && other !== name) fs.rmSync(join(work, other));
  await download(transport, request.package, join(work, name), report);

  const folder = fs.mkdtempSync(join(work, "unpacked-"));
  try {
    await unpackWhole(join(work, name), folder, report);
    const version = versionIn(folder, request);
    if (locksRunningFiles(installation)) copyRunner(installation);
    fs.renameSync(version, placeOf(installation, "next"));
    flushPath(work);
  } finally {
    bestEffort(() => removeOwn(folder));
  }
}

async function unpackWhole(archive: string, folder: string, report: Report): Promise<void> {
  let done = 0;
  let total = 0;
  const addBytes = (bytes: number): void => report({ step: "unpacking", done: (done += bytes), total });
  const ignore = (): void => undefined;
  const progress = { addBytes, expect: ignore, beginFile: ignore, endFile: ignore };
  addBytes(0);
  const unpacking = unpack(archive, folder, { progress, beforeWriting: ({ bytes }) => (total = bytes) });
  const { leftOut } = await unpacking.catch((error: unknown) => {
    const { code } = toFailure(error, archive);
    throw code === "damaged" || code.startsWith("archive-") ? new Refused("package", code) : error;
  });
  if (leftOut[0]) throw new Refused("package", leftOut[0].path.slice(archive.length + 1));
}

/** Finds the version by the program that starts it, and makes sure that it is the one that was offered. */
function versionIn(unpacked: string, { installation, version, package: offered }: PrepareRequest): string {
  const { os, start, app } = installation;
  const usual = os === "darwin" ? namesIn(unpacked).find((name) => name.endsWith(".app")) : "file-explorer/current";
  const { execPath = `${usual}/${start}` } = offered;
  const folder = join(realPath(unpacked), `/${execPath}`.slice(0, -start.length - 1));
  const startsIt = bestEffort(() => {
    const program = realPath(join(folder, start));
    fs.accessSync(program, locksRunningFiles(installation) ? fs.constants.R_OK : fs.constants.X_OK);
    // No link may lead out of the package.
    return isWithin(folder, realPath(unpacked)) && isWithin(program, folder) && fs.statSync(program).isFile();
  });
  if (!`/${execPath}`.endsWith(`/${start}`) || !startsIt) throw new Refused("package", execPath);

  const manifest = bestEffort((): unknown => JSON.parse(fs.readFileSync(join(folder, app, "package.json"), "utf8")));
  if (!v.is(v.object({ version: v.literal(version), install: v.literal("portable") }), manifest))
    throw new Refused("package", "package.json");
  if (!inventoryOf(folder, installation)) throw new Refused("package", "inventory.json");
  return folder;
}

function copyRunner(installation: Installation): void {
  const own = inventoryOf(installation.live, installation);
  if (!own) throw new FailureError("damaged", installation.live);
  for (const path of [...own].filter((path) => !path.endsWith("/"))) {
    const copy = join(placeOf(installation, "runner"), path);
    fs.mkdirSync(dirname(copy), { recursive: true });
    tolerating(["ENOENT"], () => fs.copyFileSync(join(installation.live, path), copy));
  }
}
