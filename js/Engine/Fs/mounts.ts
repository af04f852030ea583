/** The mount table, and which volume a path is on. Each GVfs share is a volume, although all are in one mount. */
import fs from "node:fs";
import path from "node:path";
import { decodeBytes, toFsPath } from "../../Model/Bytes.ts";
import { bestEffort } from "../../Model/Failure.ts";
import { isWithin } from "../../Model/Location.ts";
import { type Mount, mountsIn, NETWORK_TYPE } from "../../Model/Places/volumes.ts";
import { isOnServer, serverOf } from "../../Model/Sftp.ts";
import { volumeOnServer } from "./Server/serverFiles.ts";
import { namesIn } from "./disk.ts";
import { childOf, realPath, statThroughLinks, linkText } from "./files.ts";
import { native } from "./native.ts";

export const MOUNT_INFO = "/proc/self/mountinfo";
/** The type that a single share gets here. Its `device` is the name of its folder, which holds its address. */
export const GVFS_SHARE = "gvfs";

export const GVFS_MOUNT = "fuse.gvfsd-fuse";
const FUSE_MAGIC = 0x65735546;
/** Another program or machine serves these, so they can hang, and change unnoticed. */
const REMOTE_TYPE = /^(fuse|nfs|cifs|smb|9p|ceph|afs|autofs|davfs|virtiofs|vboxsf)/;
/** These hold no user files, and some files in them are endless. Looking into an automount point would mount it. */
const KERNEL_TYPE =
  /^(proc|sysfs|devpts|devtmpfs|cgroup2?|autofs|binfmt_misc|bpf|mqueue|pstore|hugetlbfs|nsfs|fusectl|(security|debug|trace|config|efivar|selinux)fs)$/;
const POLLPRI = 2;
const MAX_LINKS = 40;
const DRIVE_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

let table: readonly Mount[] | undefined;
let tableText = "";
/** A struct pollfd: the descriptor, then the wanted and the returned events in 16 bits each. */
let watch: Int32Array | undefined;
let isWatched = false;

/**
 * The kernel's mount table, which is empty on systems other than Linux. It gives the same array until the mounts
 * change. No mount is looked at, so this never hangs.
 */
export function mountTable(): readonly Mount[] {
  if (isWatched && mayHaveChanged()) table = undefined;
  if (table && isWatched) return table;
  const text = process.platform === "linux" ? decodeBytes(fs.readFileSync(MOUNT_INFO)) : "";
  if (!table || text !== tableText) table = mountsIn(text);
  tableText = text;
  return table;
}

/**
 * For a thread that must notice every change. The table's text is not enough for that, because a drive that takes
 * another's place can get the very same line.
 */
export function watchMountTable(): void {
  isWatched = process.platform === "linux";
  if (native().poll) watch ??= bestEffort(() => Int32Array.of(fs.openSync(MOUNT_INFO, "r"), POLLPRI));
  table = undefined;
}

/** Whether `mountTable` gives a new array after every change. */
export function isTableWatched(): boolean {
  return isWatched;
}

/** Without koffi there is no poll(2) to ask, so the mounts may have changed at any time. */
function mayHaveChanged(): boolean {
  return !watch || bestEffort(() => native().poll?.(watch ?? null, 1, 0)) !== 0;
}

export function remoteMounts(): Set<string> {
  return new Set(mountTable().flatMap(({ path, type }) => (REMOTE_TYPE.test(type) ? path : [])));
}

/** `item` is a path without links. */
export function isOnNetwork(item: string): boolean {
  if (process.platform !== "linux") return item.startsWith("\\\\");
  const { type } = mountOf(item, mountTable());
  return type === GVFS_SHARE || NETWORK_TYPE.test(type);
}

export function kernelMounts(): Set<string> {
  return new Set(bestEffort(mountTable)?.flatMap(({ path, type }) => (KERNEL_TYPE.test(type) ? path : [])));
}

/** The first of `mounts` that following `item` would enter, found without entering it. */
export function mountOnTheWay(item: string, mounts: ReadonlySet<string>): string | undefined {
  const ahead = item.split("/");
  let reached = "/";
  for (let links = 0, step = ahead.shift(); step !== undefined && links < MAX_LINKS; step = ahead.shift()) {
    reached = path.join(reached, step);
    if (mounts.has(reached)) return reached;
    const target = bestEffort(() => decodeBytes(linkText(reached)));
    if (target === undefined) continue;
    ahead.unshift(...path.resolve(path.dirname(reached), target).split("/"));
    reached = "/";
    links++;
  }
  return undefined;
}

/** `item` is a path without links. On Linux the answer comes from `mounts` alone. */
export function mountOf(item: string, mounts: readonly Mount[]): Mount {
  if (isOnServer(item)) return { path: serverOf(item), root: "/", type: "sftp", device: serverOf(item) };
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
  if (isOnServer(folder)) return `${dev} ${volumeOnServer(folder)?.id}`;
  const isFuse = process.platform === "linux" && bestEffort(() => fs.statfsSync(toFsPath(folder)).type) === FUSE_MAGIC;
  const mount = isFuse ? mountOf(realPath(folder), mountTable()) : undefined;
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
