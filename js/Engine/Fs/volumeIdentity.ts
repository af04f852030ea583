/** Recognising a volume after it has been unplugged: neither its mount point nor its device number lasts. */
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { toFsPath } from "../../Model/Bytes.ts";
import { bestEffort } from "../../Model/Failure.ts";
import { gvfsVolume, type Mount } from "../../Model/Places/volumes.ts";
import { isOnServer } from "../../Model/Sftp.ts";
import { namesIn } from "./disk.ts";
import { childOf, realPath } from "./files.ts";
import { cString, native } from "./native.ts";
import { GVFS_SHARE } from "./mounts.ts";

/** The most reliable first. Which ones are available depends on the file system, on udev and on the user's rights. */
const IDENTIFIERS = ["uuid", "fsid", "address", "place"] as const;
/** These derive the id that statfs gives from their UUID. Most others derive it from the device number. */
const WITH_LASTING_FSID = /^(ext[234]|btrfs|tmpfs)$/;
const STATFS = { bytes: 120, fsid: 56 };
const BY_UUID = "/dev/disk/by-uuid";
const TIMEOUT_MS = 5000;

export type VolumeIdentity = { uuid?: string; fsid?: string; address?: string; place: string };

const known = new WeakMap<Mount, VolumeIdentity>();
const macUuids = new Map<string, string | undefined>();

export function volumeIdentityOf(mount: Mount): VolumeIdentity {
  const identity = known.get(mount) ?? { ...identifiersOf(mount), place: `${mount.type} ${mount.path}` };
  known.set(mount, identity);
  return identity;
}

/** Compares the most reliable identifier that both have. The mount point counts only if no other was recorded. */
export function isSameIdentity(recorded: VolumeIdentity, found: VolumeIdentity): boolean {
  const shared = IDENTIFIERS.find((key) => recorded[key] !== undefined && found[key] !== undefined);
  if (shared === "place" && IDENTIFIERS.some((key) => key !== "place" && recorded[key] !== undefined)) return false;
  return shared !== undefined && recorded[shared] === found[shared];
}

/** The name that the side bar shows. */
export function nameOfVolume({ type, path: top, device }: Mount): string {
  return type === GVFS_SHARE ? gvfsVolume(path.dirname(top), device).name : path.basename(top) || top;
}

/** The system's own volumes cannot be unplugged, and those in memory are new after every boot. */
export function isAlwaysThere({ type, path: top }: Mount): boolean {
  return top === "/" || (type === "tmpfs" && /^\/(tmp|var\/tmp|dev\/shm|run(\/user\/\d+)?)$/.test(top));
}

/** False for a mount whose server or driver has gone, and for a share that GVfs has dropped. */
export function isReachable({ path: top }: Mount): boolean {
  const target = toFsPath(top);
  return bestEffort(() => fs.statfsSync(target)) !== undefined && fs.existsSync(target);
}

function identifiersOf(mount: Mount): Omit<VolumeIdentity, "place"> {
  const { type, device, path: top } = mount;
  if (isOnServer(top)) return { address: top };
  if (process.platform === "win32") return top.startsWith("\\\\") ? { address: top.toLowerCase() } : { fsid: device };
  if (process.platform === "darwin") return { uuid: uuidFromDiskutil(mount) };
  const fsid = WITH_LASTING_FSID.test(type) ? fsidOf(top) : undefined;
  if (device.startsWith("/dev/") && device !== "/dev/fuse")
    return { fsid, uuid: uuidFromUdev(device) ?? (fsid ? undefined : uuidFromBlkid(device)) };
  // Some drivers give only their own name as the source, which is the same for all that they mount.
  const isAddress = /[:/]/.test(device) && device !== "/dev/fuse";
  return { fsid, address: isAddress ? `${type} ${device.replace(/(?<=[^:])\/+$/, "")}` : undefined };
}

function fsidOf(top: string): string | undefined {
  const result = Buffer.alloc(STATFS.bytes);
  bestEffort(() => native().statfs?.(cString(top), result));
  const fsid = result.readBigUInt64LE(STATFS.fsid);
  return fsid === 0n ? undefined : fsid.toString(16);
}

function uuidFromUdev(device: string): string | undefined {
  return bestEffort(() => {
    const node = realPath(device);
    return namesIn(BY_UUID).find((uuid) => bestEffort(() => realPath(childOf(BY_UUID, uuid))) === node);
  });
}

/** Works only for a user who may read the device. `--probe` avoids blkid's cache, which may describe an earlier drive. */
function uuidFromBlkid(device: string): string | undefined {
  return outputOf("/sbin/blkid", ["--probe", "--match-tag", "UUID", "--output", "value", device]).trim() || undefined;
}

/** diskutil is slow, so it is asked once for each device at each mount point. */
function uuidFromDiskutil({ path: top, device }: Mount): string | undefined {
  const key = `${device} ${top} ${bestEffort(() => fs.statSync(top).birthtimeMs)}`;
  if (!macUuids.has(key)) macUuids.set(key, volumeUuidIn(outputOf("/usr/sbin/diskutil", ["info", "-plist", top])));
  return macUuids.get(key);
}

export function volumeUuidIn(propertyList: string): string | undefined {
  return /<key>VolumeUUID<\/key>\s*<string>([^<]+)</.exec(propertyList)?.[1];
}

function outputOf(program: string, parameters: string[]): string {
  const { status, stdout } = spawnSync(program, parameters, { encoding: "utf8", timeout: TIMEOUT_MS });
  return status === 0 ? stdout : "";
}
