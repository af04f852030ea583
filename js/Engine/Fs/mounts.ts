/** Which volume a path is on. Each share of GVfs counts as one, although they all lie in a single mount. */
import fs from "node:fs";
import path from "node:path";
import { decodeBytes, toFsPath } from "../../Model/Bytes.ts";
import { mountsIn, type Mount } from "../../Model/Places/volumes.ts";
import { bestEffort, childOf, isWithin, namesIn, realPath, statThroughLinks } from "./files.ts";

export const MOUNT_INFO = "/proc/self/mountinfo";
/** The type that a single share gets here. Its `device` is the name of its folder, which holds its address. */
export const GVFS_SHARE = "gvfs";

const GVFS_MOUNT = "fuse.gvfsd-fuse";
const FUSE_MAGIC = 0x65735546;
const DRIVE_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The kernel's mount table. It is empty on systems other than Linux. No mount is looked at, so this never hangs. */
export function readMounts(): Mount[] {
  return process.platform === "linux" ? mountsIn(decodeBytes(fs.readFileSync(MOUNT_INFO))) : [];
}

/** `item` is a path without links. On Linux the answer comes from `mounts` alone. */
export function mountOf(item: string, mounts: readonly Mount[]): Mount {
  if (process.platform !== "linux") return mountAt(topWithoutTable(item));
  let found: Mount = { path: "/", root: "/", type: "", device: "" };
  for (const mount of mounts) if (mount.path.length >= found.path.length && isWithin(item, mount.path)) found = mount;
  const [share] = found.type === GVFS_MOUNT ? item.slice(found.path.length + 1).split("/") : [];
  return share ? shareIn(found, share) : found;
}

/** Every volume that is connected. This asks GVfs for its shares, and on other systems looks at each drive. */
export function connectedVolumes(mounts: readonly Mount[]): Mount[] {
  if (process.platform === "win32") return [...DRIVE_LETTERS].map((letter) => mountAt(`${letter}:\\`));
  const namesIfAny = (folder: string): string[] => bestEffort(() => namesIn(folder)) ?? [];
  if (process.platform === "darwin") return namesIfAny("/Volumes").map((name) => mountAt(childOf("/Volumes", name)));
  return mounts.flatMap((mount) =>
    mount.type === GVFS_MOUNT ? namesIfAny(mount.path).map((share) => shareIn(mount, share)) : mount,
  );
}

/** Equal for two folders if a rename between them may work. It is good only while the drive stays mounted. */
export function volumeKeyOf(folder: string): string {
  const { dev } = statThroughLinks(folder);
  const isFuse = process.platform === "linux" && bestEffort(() => fs.statfsSync(toFsPath(folder)).type) === FUSE_MAGIC;
  const mount = isFuse ? mountOf(realPath(folder), readMounts()) : undefined;
  return mount?.type === GVFS_SHARE ? `${dev} ${mount.device}` : String(dev);
}

function shareIn(gvfs: Mount, name: string): Mount {
  return { path: childOf(gvfs.path, name), root: "/", type: GVFS_SHARE, device: name };
}

/** Windows has a drive letter or a server's share at the top of each path, and macOS mounts drives in /Volumes. */
function topWithoutTable(item: string): string {
  if (process.platform === "win32") return path.parse(item).root;
  return /^\/Volumes\/[^/]+/.exec(item)?.[0] ?? "/";
}

/** The device is empty where nothing is mounted. On Windows its number is the volume's serial number. */
function mountAt(top: string): Mount {
  return { path: top, root: path.sep, type: "", device: String(bestEffort(() => statThroughLinks(top).dev) ?? "") };
}
