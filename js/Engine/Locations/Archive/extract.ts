/** Extract Here, and copying out of an archive. Both unpack into a hidden folder, and rename what is wanted out of it. */
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { archiveStem } from "../../../Model/Archive.ts";
import { toFsPath } from "../../../Model/Bytes.ts";
import { FailureError, toFailure, type FailureCode } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import type { Job } from "../../Jobs/Job/Job.ts";
import { eachChosen, outermost } from "../../Jobs/Plans/chosen.ts";
import { copyOrMove, requireFolder } from "../../Jobs/Plans/copy.ts";
import { Places } from "../../Jobs/Plans/Places.ts";
import { Staging } from "../../Jobs/Plans/Staging.ts";
import { checkRoom, queueIfLong } from "../../Jobs/Plans/survey.ts";
import { childOf, OWNER_ALL, statThroughLinks } from "../../Fs/files.ts";
import { locateOrFail, mayBeInsideArchive, type PlaceInArchive } from "./locate.ts";
import { Passwords } from "./Passwords.ts";
import type { ExtractRequest } from "./protocol.ts";
import { publish } from "./publish.ts";
import { pathBelow } from "./TreeWriter.ts";
import type { Unpacked } from "./unpack.ts";

/** Faults of the archive itself, which trying again would not mend. */
const REFUSALS: FailureCode[] = [
  "damaged",
  "unsupported",
  "too-large",
  "archive-method",
  "archive-unsafe",
  "archive-oversized",
  "archive-entries",
];

type Request = Omit<ExtractRequest, "kind">;

/** Nothing is replaced and nothing asked: a taken name gets a number. */
export async function extract(job: Job, request: Request): Promise<void> {
  const { sources, destination } = request;
  requireFolder(destination);
  for (const source of sources) {
    const earlier = job.part(Places).earlier.get(source);
    if (earlier) job.results.push(earlier);
    else
      await withUnpacked(job, request, source, undefined, async (folder, { leftOut }) => {
        const names = await job.attempt(source, () => namesIn(folder));
        if (!names || (names.length === 0 && leftOut.length > 0)) return;
        const only = names.length === 1 ? names[0] : undefined;
        const staged = only === undefined ? folder : childOf(folder, only);
        const target = childOf(destination, only ?? archiveStem(path.basename(source)));
        await eachChosen(job, [{ source, staged, target }], (item) => publish(job, item, "number"));
      });
  }
}

/** A copy or move, some of whose sources may be paths through archives. */
export async function copyFromAnywhere(job: Job, request: Request & { kind: string }): Promise<void> {
  const { sources, destination } = request;
  const isMove = request.kind === "move";
  const plain: string[] = [];
  const packed = new Map<string, PlaceInArchive>();
  for (const source of sources) {
    const found: { place?: PlaceInArchive } | undefined = mayBeInsideArchive(source)
      ? await job.attempt(source, () => ({ place: locateOrFail(source) }))
      : {};
    if (found?.place?.inner) packed.set(source, found.place);
    else if (found) plain.push(source);
  }
  const [first] = packed.values();
  if (isMove && first) throw new FailureError("in-archive", first.archive);
  await copyOrMove(job, plain, destination, isMove);
  await copyOut(job, request, packed);
}

/** A taken name is asked about, as in any copy. */
async function copyOut(job: Job, request: Request, packed: Map<string, PlaceInArchive>): Promise<void> {
  const byArchive = new Map<string, { source: string; inner: string }[]>();
  const wanted = new Set(outermost([...packed.keys()]));
  for (const [source, place] of packed) {
    if (!wanted.has(source)) continue;
    const earlier = job.part(Places).earlier.get(source);
    if (earlier) job.results.push(earlier);
    else if (!byArchive.get(place.archive)?.push({ source, inner: place.inner }))
      byArchive.set(place.archive, [{ source, inner: place.inner }]);
  }
  for (const [archive, items] of byArchive)
    await withUnpacked(job, request, archive, new Set(items.map(({ inner }) => inner)), async (folder, unpacked) => {
      const reported = new Set(unpacked.leftOut.map((failure) => failure.path));
      await eachChosen(job, items, async ({ source, inner }) => {
        const target = childOf(request.destination, path.basename(source));
        if (unpacked.has(inner)) return publish(job, { source, staged: pathBelow(folder, inner), target }, "ask");
        if (!reported.has(source)) job.notDone.push({ path: source, failure: { code: "not-found", path: source } });
        return undefined;
      });
    });
}

async function withUnpacked(
  job: Job,
  { destination, encodings }: Request,
  archive: string,
  chosen: ReadonlySet<string> | undefined,
  use: (folder: string, unpacked: Unpacked) => Promise<void>,
): Promise<void> {
  const { unpack } = await import("./unpack.ts");
  const staging = job.part(Staging);
  let temporary: string | undefined;
  const tryOnce = async (): Promise<[string, Unpacked]> => {
    const devices = [archive, destination].map((item) => statThroughLinks(item).dev);
    temporary = staging.temporaryIn(destination);
    // The name is new each time, so that recovery never takes this for what an earlier run has published.
    const folder = childOf(temporary, randomBytes(4).toString("hex"));
    makeFolders(destination, temporary, folder);
    job.progress.setState("planning");
    const unpacked = await unpack(archive, folder, {
      chosen,
      encoding: encodings?.[archive],
      progress: job.progress,
      breathe: () => job.progress.addBytes(0),
      onFull: (bytes) => checkRoom(job, destination, archive, ({ freeBytes }) => bytes <= freeBytes),
      askPassword: job.part(Passwords).askerFor(archive),
      beforeWriting({ files, folders, bytes }) {
        queueIfLong(job, { files, folders, storedBytes: bytes, devices: new Set(devices) });
        job.progress.setState("running");
      },
    });
    return [folder, unpacked];
  };
  const giveUp = (error: unknown): undefined => {
    const failure = toFailure(error, archive);
    const isSkipped = failure.code === "archive-password";
    if (temporary) staging.discard(temporary);
    if (!isSkipped && !REFUSALS.includes(failure.code)) throw error;
    job.notDone.push(isSkipped ? { path: archive } : { path: archive, failure });
  };
  try {
    await job.turn();
    job.progress.show(archive);
    const [folder, unpacked] = (await job.attempt(archive, () => tryOnce().catch(giveUp))) ?? [];
    if (folder === undefined || !unpacked) return;
    for (const failure of unpacked.leftOut) job.notDone.push({ path: failure.path, failure });
    await use(folder, unpacked);
  } finally {
    if (temporary) staging.discard(temporary);
  }
}

/** The outer one keeps everything private until it is whole. The inner one has the mode of any new folder. */
function makeFolders(destination: string, outer: string, inner: string): void {
  try {
    fs.mkdirSync(toFsPath(outer), OWNER_ALL);
    fs.mkdirSync(toFsPath(inner));
  } catch (error) {
    const { code, detail } = toFailure(error, destination);
    throw new FailureError(code, destination, detail);
  }
}
