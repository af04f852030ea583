/**
 * An unfinished operation has an empty file "<operation>.<owner>" in the unfinished folder. While its owner lives, no
 * other engine touches the operation; once the owner is dead, the operation counts as interrupted.
 */
import fs from "node:fs";
import path from "node:path";
import { bestEffort, FailureError } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import { UNFINISHED_FOLDER } from "../protocol.ts";
import { hasErrno, tolerating } from "../../Fs/files.ts";
import { identifyProcess } from "../../Fs/processes.ts";

export interface Claim {
  operation: string;
  file: string;
  isLive: boolean;
  isOwn: boolean;
}

const NOBODY = "0";
const OWNER = identifyProcess(process.pid);

export function listClaims(stateFolder: string): Claim[] {
  const folder = path.join(stateFolder, UNFINISHED_FOLDER);
  let names: string[] = [];
  tolerating(["ENOENT", "ENOTDIR"], () => (names = namesIn(folder)));
  return names.map((name) => {
    const [operation = "", owner = NOBODY] = name.split(".");
    const isLive = identifyProcess(parseInt(owner)) === owner;
    return { operation, file: path.join(folder, name), isLive, isOwn: owner === OWNER };
  });
}

/** Creates the claim before it checks for others, so that of two engines at least one sees the other. */
export function claim(stateFolder: string, operation: string): void {
  const file = claimFile(stateFolder, operation, OWNER);
  fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  try {
    fs.writeFileSync(file, "", { flag: "wx" });
    const others = listClaims(stateFolder).filter((other) => other.operation === operation && other.file !== file);
    if (others.some((other) => other.isLive)) throw new FailureError("busy", file);
    for (const other of others) bestEffort(() => fs.unlinkSync(other.file));
  } catch (error) {
    // Another job of this engine has the operation.
    if (hasErrno(error, "EEXIST")) throw new FailureError("busy", file);
    bestEffort(() => fs.unlinkSync(file));
    throw error;
  }
}

/** The claim of an unfinished operation is kept without an owner, so that recovery is offered at once. */
export function dropClaim(stateFolder: string, operation: string, isFinished: boolean): void {
  const file = claimFile(stateFolder, operation, OWNER);
  const disown = (): void => fs.renameSync(file, claimFile(stateFolder, operation, NOBODY));
  if (isFinished) bestEffort(() => fs.unlinkSync(file));
  if (fs.existsSync(file)) bestEffort(disown);
}

function claimFile(stateFolder: string, operation: string, owner = NOBODY): string {
  return path.join(stateFolder, UNFINISHED_FOLDER, `${operation}.${owner}`);
}
